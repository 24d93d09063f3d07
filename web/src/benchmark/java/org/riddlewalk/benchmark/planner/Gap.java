package org.riddlewalk.benchmark.planner;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.riddlewalk.benchmark.Case;
import org.riddlewalk.benchmark.CityFolder;
import org.riddlewalk.benchmark.Report;
import org.riddlewalk.benchmark.Sample;
import org.riddlewalk.domain.snapshot.CitySnapshot;
import org.riddlewalk.planner.Planning;
import org.riddlewalk.planner.problem.Problem;
import org.riddlewalk.planner.problem.Problems;
import org.riddlewalk.planner.request.Strategy;
import org.riddlewalk.planner.request.TourRequest;
import org.riddlewalk.planner.tour.Tour;

/** How far {@code balanced} is from the optimum, on requests made short enough for {@code exact} to prove it. */
final class Gap {
    private static final List<Integer> SIZES = List.of(4, 5);
    private static final int LEAST_STOPS = 4;
    private static final double SAME_PENALTY = 1e-9;

    /** One case: the best tour that {@code exact} found, and each seed's gap to it in percent. */
    private record Outcome(int stops, boolean proved, List<Double> gaps) {}

    private Gap() {}

    static void report(CityFolder folder) {
        Report.section("Gap to the optimum");
        Report.text(
                "Each request not marked `free` gives one case for each n of %s. Its duration is that of n average riddles, plus n + 1 legs of the wished length or the direct walk if that is longer. `exact` may visit %,d nodes. A gap is `balanced`'s penalty above `exact`'s, in percent of it, for each seed.",
                SIZES, TourRequest.MAX_NODE_LIMIT);
        // Nothing is timed here, so every core may help.
        List<Outcome> outcomes = folder.scored().parallelStream()
                .flatMap(given ->
                        SIZES.stream().map(size -> solve(folder.snapshot(), shortened(folder.snapshot(), given, size))))
                .toList();
        Report.table("cases", "count", "mean gap %", "worst gap %", "tours with no gap %");
        row("tried", outcomes, each -> true);
        row(
                "**proved, " + LEAST_STOPS + " or more stops**",
                outcomes,
                each -> each.proved && each.stops >= LEAST_STOPS);
        outcomes.stream()
                .filter(Outcome::proved)
                .map(Outcome::stops)
                .distinct()
                .sorted()
                .forEach(stops ->
                        row("proved, " + stops + " stops", outcomes, each -> each.proved && each.stops == stops));
        row("not proved (gap to the best found)", outcomes, each -> !each.proved);
    }

    private static Case shortened(CitySnapshot city, Case given, int stops) {
        Problem problem = Problems.of(city, given.request());
        double visit = IntStream.range(0, problem.size())
                .map(problem::visitSeconds)
                .average()
                .orElseThrow();
        double walk = Math.max((stops + 1) * problem.legMeters(), problem.meters(problem.start(), problem.end()));
        return given.lasting(
                Math.min(TourRequest.MAX_MINUTES, Math.ceil((stops * visit + walk / problem.speedMps()) / 60)));
    }

    private static Outcome solve(CitySnapshot city, Case small) {
        Tour exact = Planning.plan(
                city,
                small.request(Strategy.EXACT, 0)
                        .nodeLimit(TourRequest.MAX_NODE_LIMIT)
                        .geometry(false));
        boolean proved = Boolean.TRUE.equals(exact.optimal());
        double best = exact.measures().penalty();
        List<Double> gaps = new ArrayList<>();
        for (int seed = 1; seed <= PlannerBenchmark.SEEDS; seed++) {
            double excess = Planning.plan(
                                    city,
                                    small.request(Strategy.BALANCED, seed)
                                            .variety(0)
                                            .geometry(false))
                            .measures()
                            .penalty()
                    - best;
            if (proved && excess < -SAME_PENALTY) {
                throw new IllegalStateException("Seed %s beats the proved optimum of %s".formatted(seed, small.json()));
            }
            gaps.add(Math.abs(excess) <= SAME_PENALTY ? 0 : 100 * excess / best);
        }
        return new Outcome(exact.stops().size(), proved, gaps);
    }

    private static void row(String name, List<Outcome> outcomes, Predicate<Outcome> counted) {
        List<Outcome> cases = outcomes.stream().filter(counted).toList();
        Sample gaps = new Sample();
        Sample hits = new Sample();
        cases.stream().flatMap(each -> each.gaps.stream()).forEach(gap -> {
            gaps.add(gap);
            hits.add(gap <= 0 ? 100 : 0);
        });
        Report.row(
                name,
                cases.size(),
                Report.decimal(gaps.mean(), 2),
                Report.decimal(gaps.max(), 2),
                Report.decimal(hits.mean(), 1));
    }
}
