package org.riddlewalk.benchmark.timefold;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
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

/** {@code balanced} against Timefold Solver, whose set-up is chosen by trying several. */
public final class Contest {
    private static final List<Integer> FACTORS = List.of(1, 50);
    private static final int HEAT_REQUESTS = 12;
    private static final Duration WARM_UP = Duration.ofSeconds(15);

    private Contest() {}

    public static void report(CityFolder folder, int seeds) {
        Report.section("Against Timefold Solver");
        CitySnapshot city = folder.snapshot();
        List<Case> cases = folder.scored().stream().filter(Contest::modelled).toList();
        Report.text(
                "%d requests: those not marked `free` that use only filters. Timefold gets a multiple of the time that `balanced` has just taken for the request, without paths. Building its solver, the candidates and the `beam` tour that it starts from are not counted. Where it has no valid tour, the `beam` tour counts for it.",
                cases.size());
        if (cases.isEmpty()) {
            return;
        }
        warmUp(city, cases);
        List<Case> heat = cases.stream().limit(HEAT_REQUESTS).toList();
        Report.text("Each set-up on the first %d requests, with seed 0:", heat.size());
        Report.table(Standing.COLUMNS);
        List<Standing> finalists = new ArrayList<>();
        for (int factor : FACTORS) {
            List<Standing> entrants = Setup.TRIED.stream()
                    .map(setup -> new Standing(setup, factor))
                    .toList();
            play(city, heat, 0, entrants);
            entrants.forEach(Standing::print);
            Standing best = Collections.min(entrants, Comparator.comparingDouble(each -> each.theirs.mean()));
            finalists.add(new Standing(best.setup, factor));
        }
        Report.text("The best set-up for each time, on all requests, with seeds 1 to %d:", seeds);
        for (int seed = 1; seed <= seeds; seed++) {
            play(city, cases, seed, finalists);
        }
        Report.table(Standing.COLUMNS);
        finalists.forEach(Standing::print);
    }

    /** {@link Scorer} knows no opening hours, wishes, included POIs or replanning. */
    private static boolean modelled(Case given) {
        return Stream.of("startTime", "prefer", "include", "visited", "alternatives")
                .noneMatch(given.json()::has);
    }

    private static void warmUp(CitySnapshot city, List<Case> cases) {
        long warm = System.nanoTime() + WARM_UP.toNanos();
        for (int i = 0; System.nanoTime() < warm; i++) {
            Setup setup = Setup.TRIED.get(i % Setup.TRIED.size());
            play(city, List.of(cases.get(i % cases.size())), -i, List.of(new Standing(setup, 2)));
        }
    }

    private static void play(CitySnapshot city, List<Case> cases, int seed, List<Standing> standings) {
        for (Case each : cases) {
            TourRequest request =
                    each.request(Strategy.BALANCED, seed).variety(0).geometry(false);
            Sample millis = new Sample();
            Tour tour = millis.time(() -> Planning.plan(city, request));
            Problem problem = Problems.of(city, request);
            Standing.Round round =
                    new Standing.Round(problem, seed, tour.measures().penalty(), millis.mean());
            standings.forEach(standing -> standing.play(round));
        }
    }
}
