package org.riddlewalk.planner.problem;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.riddlewalk.domain.poi.Poi;
import org.riddlewalk.domain.poi.Prominence;
import org.riddlewalk.domain.riddle.Difficulty;
import org.riddlewalk.domain.riddle.Riddle;
import org.riddlewalk.planner.request.Filter;

/**
 * The values that a request can attain, as bits: the attainable categories from bit 0 on, and difficulties and
 * prominences at the top. Categories that were not asked for are numbered after the attainable ones. Stops already
 * visited count in every measure here.
 */
public final class Themes {
    private static final int DIFFICULTY_BITS = 58;
    private static final int PROMINENCE_BITS = 61;

    private final Map<String, Integer> categoryNumbers = new HashMap<>();
    private final int attainableCategories;
    private final long attainable;
    private final long visitedValues;
    private final int[] visitedCounts;
    private final int visitedStops;

    /** {@code matching} are the candidates that match the filter, and {@code others} those that were included anyway. */
    Themes(Filter filter, List<Candidate> matching, List<Candidate> others, List<Visited> visited) {
        long found = 0;
        for (Candidate candidate : matching) {
            found |= askedValues(filter, candidate.poi(), candidate.riddle());
        }
        long seen = 0;
        for (Visited stop : visited) {
            seen |= askedValues(filter, stop.poi(), stop.riddle());
        }
        attainable = found | seen;
        visitedValues = seen;
        attainableCategories = categoryNumbers.size();
        Stream.concat(matching.stream(), others.stream()).forEach(this::categoryOf);
        visited.forEach(stop -> number(stop.riddle().category()));
        visitedCounts = new int[categoryNumbers.size()];
        for (Visited stop : visited) {
            visitedCounts[number(stop.riddle().category())]++;
        }
        visitedStops = visited.size();
    }

    private long askedValues(Filter filter, Poi poi, Riddle riddle) {
        return (filter.asksFor(riddle.category()) ? 1L << number(riddle.category()) : 0)
                | (filter.asksFor(riddle.difficulty()) ? bit(riddle.difficulty()) : 0)
                | (filter.asksFor(poi.prominence()) ? bit(poi.prominence()) : 0);
    }

    private int number(String category) {
        return categoryNumbers.computeIfAbsent(category, unused -> categoryNumbers.size());
    }

    public static long bit(Difficulty difficulty) {
        return 1L
                << (DIFFICULTY_BITS
                        + switch (difficulty) {
                            case EASY -> 0;
                            case MEDIUM -> 1;
                            case HARD -> 2;
                        });
    }

    public static long bit(Prominence prominence) {
        return 1L
                << (PROMINENCE_BITS
                        + switch (prominence) {
                            case MAIN -> 0;
                            case STANDARD -> 1;
                            case HIDDEN -> 2;
                        });
    }

    int categoryOf(Candidate candidate) {
        return number(candidate.riddle().category());
    }

    long attainableValuesOf(Candidate candidate, int category) {
        return attainable
                & (1L << category
                        | bit(candidate.riddle().difficulty())
                        | bit(candidate.poi().prominence()));
    }

    /** How many categories are attainable; they have the lowest numbers. */
    public int attainableCategories() {
        return attainableCategories;
    }

    /** How many categories have a number. */
    public int categories() {
        return categoryNumbers.size();
    }

    public long attainable() {
        return attainable;
    }

    public long visitedValues() {
        return visitedValues;
    }

    public int visitedCount(int category) {
        return visitedCounts[category];
    }

    public long bitOf(String category) {
        Integer number = categoryNumbers.get(category);
        return number == null ? 0 : 1L << number;
    }

    public double coverage(long values) {
        return attainable == 0 ? 1 : (double) Long.bitCount(values | visitedValues) / Long.bitCount(attainable);
    }

    /** The most coverage that {@code moreStops} further stops could bring, each with one value of each kind. */
    public double mostCoverage(long values, int moreStops) {
        long missing = attainable & ~(values | visitedValues);
        int beyondReach = Math.max(0, Long.bitCount(missing << (Long.SIZE - DIFFICULTY_BITS)) - moreStops)
                + Math.max(0, Long.bitCount(missing >>> DIFFICULTY_BITS & 0b111) - moreStops)
                + Math.max(0, Long.bitCount(missing >>> PROMINENCE_BITS) - moreStops);
        return beyondReach == 0 ? 1 : 1 - (double) beyondReach / Long.bitCount(attainable);
    }

    /** How unevenly {@code stops} stops, {@code counts} of them in each category, spread over the attainable ones. */
    public double rmsde(int[] counts, int stops) {
        long total = (long) stops + visitedStops;
        if (attainableCategories == 0 || total == 0) {
            return 0;
        }
        long squares = 0;
        for (int category = 0; category < attainableCategories; category++) {
            // The share's error times total × categories, which keeps the loop in whole numbers.
            long error = (long) (counts[category] + visitedCounts[category]) * attainableCategories - total;
            squares += error * error;
        }
        return Math.sqrt((double) squares / attainableCategories) / (total * attainableCategories);
    }

    /** A floor under the {@link #rmsde} of every tour of {@code stops} stops that begins with {@code counts}. */
    public double leastRmsde(int[] counts, int placed, int stops, int[] scratch) {
        System.arraycopy(counts, 0, scratch, 0, counts.length);
        for (int left = stops - placed; left > 0 && attainableCategories > 0; left--) {
            int rarest = 0;
            for (int category = 1; category < attainableCategories; category++) {
                rarest = scratch[category] + visitedCounts[category] < scratch[rarest] + visitedCounts[rarest]
                        ? category
                        : rarest;
            }
            // Where other categories exist, a stop may go to one of those rather than tip the balance.
            boolean tips = 2L * attainableCategories * (scratch[rarest] + visitedCounts[rarest]) + attainableCategories
                    > 2L * (stops + visitedStops);
            if (!tips || attainableCategories == categories()) {
                scratch[rarest]++;
            }
        }
        return rmsde(scratch, stops);
    }
}
