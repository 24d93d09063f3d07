package org.riddlewalk.planner.beam;

import org.riddlewalk.planner.problem.Problem;

/**
 * What the time allows, worked out before the search (step 2).
 *
 * @param loops whether the end is so near that the walk must turn back
 */
record Outlook(int maxStops, double targetLegMeters, boolean loops) {
    static Outlook of(Problem problem) {

        double meanVisit = problem.visitTimes().getAverage();
        int direct = problem.meters(problem.start(), problem.end());
        double spare = problem.durationSeconds() - direct / problem.speedMps();
        int maxStops = (int) Math.max(
                1, Math.min(Problem.MAX_STOPS, spare / problem.visitTimes().getMin()));
        double legSeconds = problem.legMeters() / problem.speedMps();
        double wishedStops = (problem.durationSeconds() - legSeconds) / (meanVisit + legSeconds);
        long expectedStops = Math.max(1, Math.min(maxStops, Math.round(Math.min(wishedStops, spare / meanVisit))));
        double expectedWalk = (problem.durationSeconds() - expectedStops * meanVisit) * problem.speedMps();
        return new Outlook(maxStops, Math.max(1, expectedWalk / (expectedStops + 1)), direct < expectedWalk / 2);
    }
}
