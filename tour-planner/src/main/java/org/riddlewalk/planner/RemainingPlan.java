package org.riddlewalk.planner;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.riddlewalk.planner.problem.Problem;
import org.riddlewalk.planner.problem.Rules;
import org.riddlewalk.planner.request.Progress;

/** What is left of the plan that a walker sends along. */
record RemainingPlan(Optional<int[]> route, boolean stillWorks) {
    /** The route has those of the plan's riddles that are still candidates. */
    static RemainingPlan of(Problem problem) {
        Progress progress = problem.request().progress();
        if (progress == null) {
            return new RemainingPlan(Optional.empty(), false);
        }
        Map<String, Integer> nodes = new HashMap<>();
        IntStream.range(0, problem.size())
                .forEach(node -> nodes.put(problem.candidate(node).riddle().id(), node));
        List<String> ids = progress.remaining().stream()
                .filter(id -> !progress.visited().contains(id))
                .toList();
        Set<Integer> places = new HashSet<>();
        int[] route = ids.stream()
                .filter(nodes::containsKey)
                .mapToInt(nodes::get)
                .filter(node -> places.add(problem.place(node)))
                .limit(Problem.MAX_STOPS)
                .toArray();
        if (route.length == 0) {
            return new RemainingPlan(Optional.empty(), false);
        }
        Rules rules = new Rules(problem);
        rules.uncross(route, Rules.CROSSING_METERS);
        return new RemainingPlan(Optional.of(route), route.length == ids.size() && rules.kept(route));
    }
}
