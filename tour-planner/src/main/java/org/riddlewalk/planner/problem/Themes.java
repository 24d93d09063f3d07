package org.riddlewalk.planner.problem;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.riddlewalk.domain.poi.Prominence;
import org.riddlewalk.domain.riddle.Difficulty;
import org.riddlewalk.domain.riddle.Riddle;
import org.riddlewalk.planner.request.Filter;

/**
 * The values that a request can attain, as bits: the attainable categories from bit 0 on, and difficulties and
 * prominences at the top. Categories that were not asked for are numbered after the attainable ones.
 */
public final class Themes {
    private static final int DIFFICULTY_BITS = 58;
    private static final int PROMINENCE_BITS = 61;

    private final Map<String, Integer> categoryNumbers = new HashMap<>();
    private final int attainableCategories;
    private final long attainable;

    Themes(Filter filter, List<Candidate> candidates) {
        long found = 0;
        for (Candidate candidate : candidates) {
            Riddle riddle = candidate.riddle();
            found |= filter.asksFor(riddle.category()) ? 1L << number(riddle.category()) : 0;
            found |= filter.asksFor(riddle.difficulty()) ? bit(riddle.difficulty()) : 0;
            found |= filter.asksFor(candidate.poi().prominence())
                    ? bit(candidate.poi().prominence())
                    : 0;
        }
        attainable = found;
        attainableCategories = categoryNumbers.size();
        candidates.forEach(candidate -> number(candidate.riddle().category()));
    }

    private int number(String category) {
        return categoryNumbers.computeIfAbsent(category, unused -> categoryNumbers.size());
    }

    private static long bit(Difficulty difficulty) {
        return 1L
                << (DIFFICULTY_BITS
                        + switch (difficulty) {
                            case EASY -> 0;
                            case MEDIUM -> 1;
                            case HARD -> 2;
                        });
    }

    private static long bit(Prominence prominence) {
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

    long attainableValuesOf(Candidate candidate) {
        return attainable
                & (1L << categoryOf(candidate)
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

    public double coverage(long values) {
        return attainable == 0 ? 1 : (double) Long.bitCount(values) / Long.bitCount(attainable);
    }

    /** How unevenly {@code stops} stops, {@code counts} of them in each category, spread over the attainable ones. */
    public double rmsde(int[] counts, int stops) {
        if (attainableCategories == 0 || stops == 0) {
            return 0;
        }
        double squares = 0;
        for (int category = 0; category < attainableCategories; category++) {
            double error = (double) counts[category] / stops - 1.0 / attainableCategories;
            squares += error * error;
        }
        return Math.sqrt(squares / attainableCategories);
    }
}
