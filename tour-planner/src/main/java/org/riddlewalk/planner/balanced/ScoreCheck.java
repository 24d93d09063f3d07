package org.riddlewalk.planner.balanced;

import java.util.Arrays;
import java.util.stream.Stream;
import org.riddlewalk.planner.problem.Measures;
import org.riddlewalk.planner.problem.Problem;
import org.riddlewalk.planner.problem.Rules;

/** The checking mode: holds a running score against the plain rules and measures. */
final class ScoreCheck {
    private static final double TOLERANCE = 1e-7;

    private ScoreCheck() {}

    static void verify(Problem problem, Draft draft, Splice splice, double limit, double cost, boolean legal) {
        int[] route = Stream.of(
                        Arrays.stream(draft.route, 0, splice.from),
                        Arrays.stream(splice.nodes, 0, splice.size),
                        Arrays.stream(draft.route, splice.to, draft.stops))
                .flatMapToInt(part -> part)
                .toArray();
        boolean keepsRules = route.length > 0 && new Rules(problem).kept(route);
        double penalty = keepsRules ? Measures.of(problem, route).penalty() : Double.POSITIVE_INFINITY;
        boolean agrees = cost == Costs.REJECTED
                ? penalty > limit - TOLERANCE
                : legal == keepsRules && (!legal || Math.abs(cost - penalty) < TOLERANCE);
        if (!agrees) {
            throw new IllegalStateException("The running score is %s, but the penalty is %s, under a limit of %s."
                    .formatted(cost, penalty, limit));
        }
    }
}
