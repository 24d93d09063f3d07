package org.riddlewalk.benchmark.planner;

import java.util.ArrayList;
import java.util.List;
import org.riddlewalk.benchmark.Case;
import org.riddlewalk.benchmark.CityFolder;
import org.riddlewalk.benchmark.Report;
import org.riddlewalk.benchmark.Sample;
import org.riddlewalk.domain.input.Keys;
import org.riddlewalk.planner.request.Strategy;

/** The time per tour. */
final class Timing {
    static final int MOVED_METERS = 20;

    private Timing() {}

    static void report(CityFolder folder) {
        Report.section("Time");
        Report.text(
                "Milliseconds per tour with its paths, warm, on one thread, over all requests and seeds. An end that lies on a POI is looked up in the matrix; moved by %d m, it needs a search of the streets.",
                MOVED_METERS);
        List<Case> moved = moved(folder.cases());
        List<Trial> trials = new ArrayList<>();
        for (Strategy strategy : PlannerBenchmark.COMPARED) {
            trials.add(new Trial("as given", folder.snapshot(), folder.cases(), strategy));
            trials.add(new Trial("moved", folder.snapshot(), moved, strategy));
        }
        Trial.measure(trials);
        Report.table("strategy", "start and end", "tours", "median", "p99", "slowest");
        for (Trial trial : trials) {
            Sample millis = trial.millis();
            Report.row(
                    Keys.of(trial.strategy()),
                    trial.name(),
                    millis.size(),
                    Report.decimal(millis.median(), 2),
                    Report.decimal(millis.percentile(99), 2),
                    Report.decimal(millis.max(), 2));
        }
    }

    static List<Case> moved(List<Case> cases) {
        double each = MOVED_METERS / Math.sqrt(2);
        return cases.stream()
                .map(given -> given.moved(point -> point.moved(each, each)))
                .toList();
    }
}
