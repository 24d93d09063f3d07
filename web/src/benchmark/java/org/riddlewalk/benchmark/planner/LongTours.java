package org.riddlewalk.benchmark.planner;

import java.util.List;
import org.riddlewalk.benchmark.Case;
import org.riddlewalk.benchmark.CityFolder;
import org.riddlewalk.benchmark.Report;
import org.riddlewalk.benchmark.Sample;
import org.riddlewalk.planner.Planning;
import org.riddlewalk.planner.balanced.BalancedSearch;
import org.riddlewalk.planner.problem.Measures;
import org.riddlewalk.planner.problem.Problem;
import org.riddlewalk.planner.problem.Problems;
import org.riddlewalk.planner.request.Strategy;
import org.riddlewalk.planner.request.TourRequest;

/** Tours too long for a proof, against the same search with far more effort. */
final class LongTours {
    private static final int EFFORT = 100;
    private static final int REQUESTS = 4;

    private LongTours() {}

    static void report(CityFolder folder) {
        Report.section("Long tours");
        Report.text(
                "Mean penalty of the first %d requests not marked `free`, made longer, with `variety: 0` and seed 1.",
                REQUESTS);
        Report.table("hours", "usual effort", EFFORT + " × the effort", "gap");
        for (int hours : List.of(4, 6, 8)) {
            Sample usual = new Sample();
            Sample thorough = new Sample();
            for (Case given : folder.scored().stream().limit(REQUESTS).toList()) {
                TourRequest request =
                        given.lasting(60 * hours).request(Strategy.BALANCED, 1).variety(0);
                usual.add(Planning.plan(folder.snapshot(), request).measures().penalty());
                Problem problem = Problems.of(folder.snapshot(), request);
                thorough.add(Measures.of(
                                problem,
                                BalancedSearch.routeWithEffort(problem, EFFORT).orElseThrow())
                        .penalty());
            }
            Report.row(
                    hours,
                    Report.decimal(usual.mean(), 3),
                    Report.decimal(thorough.mean(), 3),
                    Report.decimal(usual.mean() - thorough.mean(), 3));
        }
    }
}
