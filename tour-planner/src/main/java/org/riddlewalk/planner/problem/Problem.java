package org.riddlewalk.planner.problem;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.riddlewalk.domain.distance.Walks;
import org.riddlewalk.domain.poi.Attribute;
import org.riddlewalk.domain.poi.Poi;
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
    record Setting(TourRequest request, TourWalks walks, Ends ends, Themes themes, List<Integer> mustSee) {}

    Problem(Setting setting, List<Candidate> candidates, List<Set<Integer>> earlierTours, int[] table) {
        this.setting = setting;
        walks = setting.walks().later();
        this.candidates = candidates;
        this.earlierTours = earlierTours;
        this.table = table;
        TourRequest request = setting.request();
        speedMps = request.pace().walkingSpeedMps();
        durationSeconds = request.durationMinutes() * 60;
        legMeters = request.pace().legMeters();
        int size = candidates.size();
        place = new int[size];
        category = new int[size];
        values = new long[size];
        visitSeconds = new int[size];
        appeal = new double[size];
        mustSeeRank = new int[size];
        earlierTourBits = new int[size];
        for (int node = 0; node < size; node++) {
            Candidate candidate = candidates.get(node);
            place[node] = candidate.site().place();
            category[node] = setting.themes().categoryOf(candidate);
            values[node] = setting.themes().attainableValuesOf(candidate);
            visitSeconds[node] = candidate.visitSeconds(request.pace());
            appeal[node] = appeal(candidate.poi(), request.prefer());
            mustSeeRank[node] = setting.mustSee().indexOf(place[node]);
            for (int tour = 0; tour < earlierTours.size(); tour++) {
                earlierTourBits[node] |= earlierTours.get(tour).contains(place[node]) ? 1 << tour : 0;
            }
        }
    }

    private static double appeal(Poi poi, Set<Attribute> wishes) {
        return wishes.isEmpty()
                ? 1
                : (double) wishes.stream().filter(poi.attributes()::contains).count() / wishes.size();
    }

    /** The same problem on some of its candidates, numbered as in {@code nodes}, with their distances in one table. */
    Problem narrowedTo(int[] nodes) {
        int[] points = Arrays.copyOf(nodes, nodes.length + 2);
        points[nodes.length] = start();
        points[nodes.length + 1] = end();
        int[] distances = new int[points.length * points.length];
        for (int from = 0; from <= nodes.length; from++) {
            for (int to = 0; to < points.length; to++) {
                distances[from * points.length + to] = from == to ? 0 : meters(points[from], points[to]);
            }
        }
        return new Problem(
                setting, Arrays.stream(nodes).mapToObj(candidates::get).toList(), earlierTours, distances);
    }

    /** The same problem, for a tour that shares at most half its stops with {@code route}. */
    public Problem unlike(int[] route) {
        List<Set<Integer>> tours = new ArrayList<>(earlierTours);
        tours.add(Arrays.stream(route).mapToObj(this::place).collect(Collectors.toSet()));
        return new Problem(setting, candidates, tours, table);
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

    public int mustSeeCount() {
        return setting.mustSee().size();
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
        return setting.request().startTime() != null;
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

    public int[] legs(int[] route) {
        int[] points = points(route);
        int[] legs = new int[route.length + 1];
        Arrays.setAll(legs, leg -> meters(points[leg], points[leg + 1]));
        return legs;
    }
}
