package org.riddlewalk.planner.balanced;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.riddlewalk.domain.geo.Position;
import org.riddlewalk.planner.problem.Problem;

/**
 * Sketches first routes. Each follows a circular arc from start to end that is as long as the walk should be, so a
 * round trip begins as a ring. Annealing would also open an out-and-back route into a loop, but rings end a little
 * better on long tours.
 */
final class Sketches {
    /** How much longer streets are than the straight line. */
    private static final double DETOUR = 1.25;

    private final Problem problem;
    private final Dice dice;
    private final double[] east;
    private final double[] north;
    private final int shortestVisit;
    private final int longestVisit;

    Sketches(Problem problem, Dice dice) {
        this.problem = problem;
        this.dice = dice;
        Position origin = problem.request().start();
        double metersPerLon = Position.METERS_PER_DEGREE * StrictMath.cos(Math.toRadians(origin.lat()));
        east = new double[problem.size() + 2];
        north = new double[east.length];
        for (int node = 0; node < east.length; node++) {
            Position position = node < problem.size()
                    ? problem.candidate(node).poi().walkTarget()
                    : node == problem.start() ? origin : problem.request().end();
            east[node] = (position.lon() - origin.lon()) * metersPerLon;
            north[node] = (position.lat() - origin.lat()) * Position.METERS_PER_DEGREE;
        }
        shortestVisit = problem.visitTimes().getMin();
        longestVisit = problem.visitTimes().getMax();
    }

    /** The wished leg, or a longer one if the way to the end leaves time for few stops. */
    double likelyLegMeters() {
        int direct = problem.meters(problem.start(), problem.end());
        double spareSeconds = problem.durationSeconds() - direct / problem.speedMps();
        return spareSeconds <= 0
                ? problem.legMeters()
                : Math.max(problem.legMeters(), direct / (1 + spareSeconds / shortestVisit));
    }

    /**
     * Draws a riddle time, and from it the number of stops and the length of the walk. It lays that many points along an
     * arc, in metres east and north of the start, and takes the candidate nearest to each.
     */
    int[] next() {
        double visit = dice.between(shortestVisit, longestVisit);
        double legSeconds = likelyLegMeters() / problem.speedMps();
        int stops = (int) Math.max(
                1,
                Math.min(
                        Problem.MAX_STOPS - problem.mustSeeCount(),
                        (problem.durationSeconds() - legSeconds) / (visit + legSeconds) + dice.between(0, 1)));
        double length = Math.max(1, (problem.durationSeconds() - stops * visit) * problem.speedMps() / DETOUR);
        double endEast = east[problem.end()];
        double endNorth = north[problem.end()];
        // 0 if the walk must go straight to the end, 1 for a round trip.
        double slack = Math.max(0, 1 - Math.sqrt(endEast * endEast + endNorth * endNorth) / length);
        // In radians: half of what an arc of this length turns, if its chord is the way to the end. The formula is a
        // fit.
        double halfTurn = (2.4 * Math.sqrt(slack) + 0.74 * slack * slack) * (dice.below(2) == 0 ? 1 : -1);
        double heading =
                StrictMath.atan2(endNorth, endEast) - halfTurn + dice.between(-Math.PI, Math.PI) * slack * slack;
        double[] arcEast = new double[stops + 2];
        double[] arcNorth = new double[stops + 2];
        for (int i = 1; i <= stops + 1; i++) {
            double bearing = heading + 2 * halfTurn * (i - 0.5) / (stops + 1);
            arcEast[i] = arcEast[i - 1] + StrictMath.cos(bearing) * length / (stops + 1);
            arcNorth[i] = arcNorth[i - 1] + StrictMath.sin(bearing) * length / (stops + 1);
        }
        List<Integer> route = new ArrayList<>();
        BitSet taken = new BitSet();
        int visits = 0;
        for (int i = 1; i <= stops; i++) {
            // The arc is bent so that it closes on the end.
            double share = (double) i / (stops + 1);
            int node = nearest(
                    arcEast[i] + share * (endEast - arcEast[stops + 1]),
                    arcNorth[i] + share * (endNorth - arcNorth[stops + 1]),
                    i * visit - visits,
                    taken);
            if (node >= 0) {
                route.add(node);
                taken.set(problem.place(node));
                visits += problem.visitSeconds(node);
            }
        }
        addMustSee(route, taken);
        return route.stream().mapToInt(Integer::intValue).toArray();
    }

    /** A second of riddle time off the wish counts like half a metre. */
    private int nearest(double toEast, double toNorth, double wishedVisit, BitSet taken) {
        int best = -1;
        double least = Double.POSITIVE_INFINITY;
        for (int node = 0; node < problem.size(); node++) {
            double across = east[node] - toEast;
            double along = north[node] - toNorth;
            double off = (problem.visitSeconds(node) - wishedVisit) / 2;
            double distance = across * across + along * along + off * off;
            if (distance < least && !taken.get(problem.place(node))) {
                least = distance;
                best = node;
            }
        }
        return best;
    }

    private void addMustSee(List<Integer> route, BitSet taken) {
        for (int node = 0; node < problem.size(); node++) {
            if (problem.mustSee(node) && !taken.get(problem.place(node))) {
                int cheapest = 0;
                int least = Integer.MAX_VALUE;
                for (int gap = 0; gap <= route.size(); gap++) {
                    int before = gap == 0 ? problem.start() : route.get(gap - 1);
                    int after = gap == route.size() ? problem.end() : route.get(gap);
                    int detour =
                            problem.meters(before, node) + problem.meters(node, after) - problem.meters(before, after);
                    cheapest = detour < least ? gap : cheapest;
                    least = Math.min(least, detour);
                }
                route.add(cheapest, node);
                taken.set(problem.place(node));
            }
        }
    }
}
