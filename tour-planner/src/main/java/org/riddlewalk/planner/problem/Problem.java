package org.riddlewalk.planner.problem;

import java.util.Arrays;
import java.util.List;
import org.riddlewalk.domain.city.Pace;
import org.riddlewalk.domain.distance.Walks;
import org.riddlewalk.domain.riddle.Riddle;
import org.riddlewalk.planner.request.TourRequest;

/**
 * One request as numbers. Nodes 0 to {@code size() - 1} are the candidates, and {@link #start()} and {@link #end()}
 * follow them. A route is an array of candidates, in the order visited.
 */
public final class Problem {
    /** Bounds the work of every search. Eight hours at the default pace hold about 50 stops. */
    public static final int MAX_STOPS = 64;

    private final Walks walks;
    private final Ends ends;
    private final List<Candidate> candidates;
    private final Themes themes;
    private final double speedMps;
    private final double durationSeconds;
    private final double legMeters;
    private final int[] place;
    private final int[] category;
    private final long[] values;
    private final int[] visitSeconds;

    Problem(TourRequest request, Walks walks, Ends ends, List<Candidate> candidates, Themes themes) {
        this.walks = walks;
        this.ends = ends;
        this.candidates = candidates;
        this.themes = themes;
        speedMps = request.pace().walkingSpeedMps();
        durationSeconds = request.durationMinutes() * 60;
        legMeters = request.pace().legMeters();
        place = new int[candidates.size()];
        category = new int[place.length];
        values = new long[place.length];
        visitSeconds = new int[place.length];
        for (int node = 0; node < place.length; node++) {
            Candidate candidate = candidates.get(node);
            place[node] = candidate.site().place();
            category[node] = themes.categoryOf(candidate);
            values[node] = themes.attainableValuesOf(candidate);
            visitSeconds[node] = visitSeconds(request.pace(), candidate.riddle());
        }
    }

    static int visitSeconds(Pace pace, Riddle riddle) {
        return (int) Math.round(pace.visitMinutes(riddle.difficulty()) * 60);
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

    public Themes themes() {
        return themes;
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
