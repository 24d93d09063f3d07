package org.riddlewalk.benchmark.planner;

import java.util.List;
import java.util.function.Supplier;
import org.riddlewalk.benchmark.Case;
import org.riddlewalk.benchmark.CityFolder;
import org.riddlewalk.benchmark.Report;
import org.riddlewalk.benchmark.Sample;
import org.riddlewalk.planner.Planning;
import org.riddlewalk.planner.request.Strategy;
import org.riddlewalk.planner.request.TourRequest;

/** This planner against another build's, on the same matrix and in turns. */
final class Against {
    private static final int WARM_ROUNDS = 3;

    private Against() {}

    static void report(CityFolder folder, OtherPlanner other) {
        List<String> names = List.of("the other build", "`variety: 0`", "default");
        List<Sample> millis = names.stream().map(name -> new Sample()).toList();
        List<Sample> penalties = names.stream().map(name -> new Sample()).toList();
        List<Case> moved = Timing.moved(folder.cases());
        for (int seed = 1 - WARM_ROUNDS; seed <= PlannerBenchmark.SEEDS; seed++) {
            for (int number = 0; number < moved.size(); number++) {
                List<Supplier<Double>> planners = planners(folder, other, moved.get(number), seed);
                for (int turn = 0; turn < planners.size(); turn++) {
                    // The first to plan a request finds the caches cold, so each takes its turn at that.
                    int planner = Math.floorMod(turn + number + seed, planners.size());
                    double penalty = (seed > 0 ? millis.get(planner) : new Sample()).time(planners.get(planner));
                    if (seed > 0 && !moved.get(number).free()) {
                        penalties.get(planner).add(penalty);
                    }
                }
            }
        }
        Report.section("Against another build");
        Report.text(
                "`balanced` with paths, warm, on one thread, with start and end moved %d m off the POIs.",
                Timing.MOVED_METERS);
        Report.table("planner", "median ms", "÷ the other's", "mean ms", "mean penalty", "above the other's");
        for (int planner = 0; planner < names.size(); planner++) {
            Report.row(
                    names.get(planner),
                    Report.decimal(millis.get(planner).median(), 2),
                    Report.decimal(millis.get(planner).median() / millis.get(0).median(), 3),
                    Report.decimal(millis.get(planner).mean(), 2),
                    Report.decimal(penalties.get(planner).mean(), 4),
                    Report.decimal(
                            penalties.get(planner).mean() - penalties.get(0).mean(), 4));
        }
    }

    private static List<Supplier<Double>> planners(CityFolder folder, OtherPlanner other, Case given, int seed) {
        TourRequest best = given.request(Strategy.BALANCED, seed).variety(0);
        TourRequest usual = given.request(Strategy.BALANCED, seed);
        return List.of(
                other.prepare(folder.snapshot(), usual),
                () -> Planning.plan(folder.snapshot(), best).measures().penalty(),
                () -> Planning.plan(folder.snapshot(), usual).measures().penalty());
    }
}
