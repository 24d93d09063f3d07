package org.riddlewalk.planner.beam;

import java.util.HashMap;
import java.util.Map;
import org.riddlewalk.domain.distance.Walks;
import org.riddlewalk.domain.geo.Position;
import org.riddlewalk.domain.poi.Prominence;
import org.riddlewalk.planner.TestCity;
import org.riddlewalk.planner.problem.Problem;
import org.riddlewalk.planner.problem.Problems;

/** A walk whose first stops are forced, and that must then choose between the stops "a" and "b". */
final class Fork {
    /** Twelve easy stops and thirteen legs of 350 m, which makes that the target leg. */
    private static final double MINUTES = (12 * 300 + 13 * 350 / 1.3) / 60;

    private static final Position START = TestCity.at(0, -100);
    private static final Position END = TestCity.at(0, 100);

    private record Spot(int depth, int leg, int fromStart, int toEnd) {}

    private final TestCity city = new TestCity();
    private final Map<Position, Spot> spots = new HashMap<>();
    private final int depth;

    Fork(String... forcedCategories) {
        depth = forcedCategories.length;
        for (int i = 0; i < depth; i++) {
            add("forced" + i, forcedCategories[i], Prominence.STANDARD, new Spot(i, 350, 350 * (i + 1), 2500));
        }
    }

    /** {@code detour} is what the option adds to the whole walk, and so to the A* cost. */
    Fork option(String id, String category, int leg, int detour) {
        return option(id, category, Prominence.STANDARD, leg, detour);
    }

    Fork option(String id, String category, Prominence prominence, int leg, int detour) {
        return add(id, category, prominence, new Spot(depth, leg, 2000, 1000 + detour - leg));
    }

    Fork optionBehind(String id, String category) {
        return add(id, category, Prominence.STANDARD, new Spot(depth, 350, 400, 650));
    }

    /** Candidates that are out of reach at the fork. */
    Fork elsewhere(String category, int count) {
        for (int i = 0; i < count; i++) {
            add("far" + i, category, Prominence.STANDARD, new Spot(99, 350, 3000, 3000));
        }
        return this;
    }

    private Fork add(String id, String category, Prominence prominence, Spot spot) {
        city.add(id, spots.size(), 0, category, prominence);
        spots.put(TestCity.at(spots.size(), 0), spot);
        return this;
    }

    String choice(Heuristics heuristics, long seed) {
        Problem problem = Problems.of(city.snapshot(this::meters), TestCity.request(START, END, MINUTES));
        int[] route =
                new BeamSearch(problem, 1, seed, heuristics).finishedRoutes().get(0);
        return problem.candidate(route[depth]).poi().id();
    }

    private int meters(Position from, Position to) {
        if (from.equals(START)) {
            return to.equals(END) ? 2500 : spots.get(to).fromStart();
        }
        if (!spots.containsKey(to)) {
            return spots.get(from).toEnd();
        }
        return spots.get(to).depth() == spots.get(from).depth() + 1
                ? spots.get(to).leg()
                : Walks.UNREACHABLE;
    }
}
