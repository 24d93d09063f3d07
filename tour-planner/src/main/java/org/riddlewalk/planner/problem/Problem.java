package org.riddlewalk.planner.problem;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.riddlewalk.domain.distance.Walks;
import org.riddlewalk.domain.geo.Position;
import org.riddlewalk.domain.poi.Poi;
import org.riddlewalk.domain.poi.Prominence;
import org.riddlewalk.domain.riddle.Difficulty;
import org.riddlewalk.planner.problem.internal.TourWalks;
import org.riddlewalk.planner.request.TourRequest;

/**
 * One request as numbers. Nodes 0 to {@code size() - 1} are the candidates, and {@link #start()} and {@link #end()}
 * follow them. A route is an array of candidates, in the order visited.
 */
public final class Problem {
    /** Bounds the work of every search. Eight hours at the default pace hold about 50 stops. */
    public static final int MAX_STOPS = 64;

    /** The longest wait at a closed door. */
    public static final int MAX_WAIT_SECONDS = 600;

    private final Setting setting;
    private final Walks walks;
    private final List<Candidate> candidates;
    private final List<Set<Integer>> earlierTours;
    private final int[] table;
    private final double speedMps;
    private final double durationSeconds;
    private final double legMeters;
    private final boolean timed;
    private final int mustSeeCount;
    private final int[] place;
    private final int[] category;
    private final long[] values;
    private final int[] visitSeconds;
    private final double[] appeal;
    private final int[] mustSeeRank;
    private final int[] earlierTourBits;

    /**
     * What every view of one request shares.
     *
     * @param mustSee the places that must be stops, in an order that fits the time
     */
    record Setting(
            TourRequest request, TourWalks walks, Ends ends, Themes themes, List<Integer> mustSee, int lostStops) {}

    Problem(Setting setting, List<Candidate> candidates) {
        this(setting, candidates, List.of(), candidates.size(), new int[0]);
        for (int node = 0; node < size(); node++) {
            Candidate candidate = candidates.get(node);
            place[node] = candidate.site().place();
            category[node] = setting.themes().categoryOf(candidate);
            values[node] = setting.themes().attainableValuesOf(candidate, category[node]);
            visitSeconds[node] = candidate.visitSeconds(request().pace());
            appeal[node] = appeal(candidate.poi(), request());
            mustSeeRank[node] =
                    setting.mustSee().isEmpty() ? -1 : setting.mustSee().indexOf(place[node]);
        }
    }

    /** Of some of the nodes of {@code whole}, numbered as in {@code nodes}. */
    private Problem(Problem whole, int[] nodes, List<Set<Integer>> earlierTours, int[] table) {
        this(
                whole.setting,
                Arrays.stream(nodes).mapToObj(whole.candidates::get).toList(),
                earlierTours,
                nodes.length,
                table);
        for (int node = 0; node < nodes.length; node++) {
            place[node] = whole.place[nodes[node]];
            category[node] = whole.category[nodes[node]];
            values[node] = whole.values[nodes[node]];
            visitSeconds[node] = whole.visitSeconds[nodes[node]];
            appeal[node] = whole.appeal[nodes[node]];
            mustSeeRank[node] = whole.mustSeeRank[nodes[node]];
            for (int tour = 0; tour < earlierTours.size(); tour++) {
                earlierTourBits[node] |= earlierTours.get(tour).contains(place[node]) ? 1 << tour : 0;
            }
        }
    }

    private Problem(
            Setting setting, List<Candidate> candidates, List<Set<Integer>> earlierTours, int size, int[] table) {
        this.setting = setting;
        this.candidates = candidates;
        this.earlierTours = earlierTours;
        this.table = table;
        walks = setting.walks().later();
        TourRequest request = setting.request();
        speedMps = request.pace().walkingSpeedMps();
        durationSeconds = request.durationMinutes() * 60;
        legMeters = request.pace().legMeters();
        mustSeeCount = setting.mustSee().size();
        timed = request.startTime() != null;
        place = new int[size];
        category = new int[size];
        values = new long[size];
        visitSeconds = new int[size];
        appeal = new double[size];
        mustSeeRank = new int[size];
        earlierTourBits = new int[size];
    }

    private static double appeal(Poi poi, TourRequest request) {
        int wishes = request.prefer().size() + (request.famous() ? 1 : 0);
        if (wishes == 0) {
            return 1;
        }
        long met = request.prefer().stream().filter(poi.attributes()::contains).count();
        return (double) (met + (request.famous() && poi.prominence() == Prominence.MAIN ? 1 : 0)) / wishes;
    }

    /** The same problem on some of its candidates, numbered as in {@code nodes}, with their distances in one table. */
    Problem narrowedTo(int[] nodes) {
        int size = nodes.length;
        int[] places = new int[size];
        Arrays.setAll(places, node -> place[nodes[node]]);
        int[] distances = new int[(size + 2) * (size + 2)];
        for (int from = 0; from < size; from++) {
            int row = from * (size + 2);
            if (from > 0 && places[from] == places[from - 1]) {
                System.arraycopy(distances, row - size - 2, distances, row, size);
            } else {
                walks.copyMeters(places[from], places, distances, row);
            }
            distances[row + size] = meters(nodes[from], start());
            distances[row + size + 1] = meters(nodes[from], end());
            distances[size * (size + 2) + from] = meters(start(), nodes[from]);
        }
        distances[size * (size + 2) + size + 1] = meters(start(), end());
        return new Problem(this, nodes, earlierTours, distances);
    }

    /**
     * For the planner's own use: the same problem, in which the seed has taken a dislike to each POI, of up to
     * {@code most} in penalty. It is held against the POI's appeal, so that every score and bound follows it.
     */
    public Problem withDislikes(double most) {
        Problem disliking = new Problem(this, IntStream.range(0, size()).toArray(), earlierTours, table);
        for (int node = 0; node < size(); node++) {
            // By the id, so that an edit elsewhere does not deal all dislikes anew.
            long key = request().seed() * 0x9E3779B97F4A7C15L
                    + candidate(node).poi().id().hashCode();
            disliking.appeal[node] -= most * new SplittableRandom(key).nextDouble() / Measures.APPEAL_WEIGHT;
        }
        return disliking;
    }

    /** The same problem, for a tour that shares at most half its stops with {@code route}. */
    public Problem unlike(int[] route) {
        List<Set<Integer>> tours = new ArrayList<>(earlierTours);
        tours.add(Arrays.stream(route).mapToObj(this::place).collect(Collectors.toSet()));
        return new Problem(this, IntStream.range(0, size()).toArray(), tours, table);
    }

    public TourRequest request() {
        return setting.request();
    }

    public Walks walks() {
        return walks;
    }

    /** For the planner's own use. */
    public TourWalks tourWalks() {
        return setting.walks();
    }

    public Themes themes() {
        return setting.themes();
    }

    public int size() {
        return place.length;
    }

    public int start() {
        return place.length;
    }

    public int end() {
        return place.length + 1;
    }

    public Candidate candidate(int node) {
        return candidates.get(node);
    }

    /** Equal for two candidates at the same POI. */
    public int place(int node) {
        return place[node];
    }

    /** Its number in {@link #themes()}. */
    public int category(int node) {
        return category[node];
    }

    /** The attainable values that the candidate has, as bits of {@link #themes()}. */
    public long values(int node) {
        return values[node];
    }

    public int visitSeconds(int node) {
        return visitSeconds[node];
    }

    public int visitSeconds(Difficulty difficulty) {
        return Candidate.visitSeconds(setting.request().pace(), difficulty);
    }

    public IntSummaryStatistics visitTimes() {
        return Arrays.stream(visitSeconds).summaryStatistics();
    }

    /** The share of the walker's wishes that the candidate meets. */
    public double appeal(int node) {
        return appeal[node];
    }

    /** How many riddles of the walker's plan are no candidates, though neither the walker nor the time rules them out. */
    public int lostStops() {
        return setting.lostStops();
    }

    public int mustSeeCount() {
        return mustSeeCount;
    }

    public boolean mustSee(int node) {
        return mustSeeRank[node] >= 0;
    }

    /** Where its POI comes in an order of the must-see POIs that fits the time; -1 if it is none of them. */
    public int mustSeeRank(int node) {
        return mustSeeRank[node];
    }

    public int earlierTours() {
        return earlierTours.size();
    }

    public int earlierTourStops(int tour) {
        return earlierTours.get(tour).size();
    }

    public boolean inEarlierTour(int node, int tour) {
        return (earlierTourBits[node] >> tour & 1) != 0;
    }

    /** Whether opening hours count. */
    public boolean timed() {
        return timed;
    }

    /** The wait before the visit can begin. Above {@link #MAX_WAIT_SECONDS}, the stop counts as closed. */
    public int waitSeconds(int node, double arrivalSeconds) {
        return timed() ? candidates.get(node).opening().waitSeconds(arrivalSeconds, visitSeconds[node]) : 0;
    }

    public double speedMps() {
        return speedMps;
    }

    public double durationSeconds() {
        return durationSeconds;
    }

    /** The wished length of a leg. */
    public double legMeters() {
        return legMeters;
    }

    /** The walk between two nodes. None leaves the end, and one back to the start is known only up to a leg's length. */
    public int meters(int from, int to) {
        return table.length > 0 ? table[from * (place.length + 2) + to] : measured(from, to);
    }

    private int measured(int from, int to) {
        Ends ends = setting.ends();
        if (from == start()) {
            return to == end() ? ends.direct : ends.fromStart[place[to]];
        }
        if (to >= start()) {
            return to == end() ? ends.toEnd[place[from]] : ends.toStart[place[from]];
        }
        return walks.meters(place[from], place[to]);
    }

    /** Time is always worked out from whole sums, so that no order of adding can tip a tour over its duration. */
    public double seconds(int walkedMeters, int standingSeconds) {
        return walkedMeters / speedMps + standingSeconds;
    }

    public boolean fits(int walkedMeters, int standingSeconds) {
        return seconds(walkedMeters, standingSeconds) <= durationSeconds;
    }

    /** The start, the route's stops and the end. */
    public int[] points(int[] route) {
        int[] points = new int[route.length + 2];
        points[0] = start();
        System.arraycopy(route, 0, points, 1, route.length);
        points[route.length + 1] = end();
        return points;
    }

    /** Where the {@link #points} are. */
    public List<Position> positions(int[] route) {
        List<Position> positions = new ArrayList<>(List.of(request().start()));
        Arrays.stream(route).forEach(node -> positions.add(candidate(node).poi().walkTarget()));
        positions.add(request().end());
        return positions;
    }

    public int[] legs(int[] route) {
        int[] points = points(route);
        int[] legs = new int[route.length + 1];
        Arrays.setAll(legs, leg -> meters(points[leg], points[leg + 1]));
        return legs;
    }
}
