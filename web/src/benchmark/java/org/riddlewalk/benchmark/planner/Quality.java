package org.riddlewalk.benchmark.planner;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.riddlewalk.benchmark.Case;
import org.riddlewalk.benchmark.CityFolder;
import org.riddlewalk.benchmark.Report;
import org.riddlewalk.domain.input.Keys;
import org.riddlewalk.planner.Planning;
import org.riddlewalk.planner.request.Strategy;
import org.riddlewalk.planner.tour.Tour;

/** The mean of each measure, by strategy and by kind of walk. */
final class Quality {
    private record Column(String name, ToDoubleFunction<Tour> value) {}

    private static final List<Column> COLUMNS = List.of(
            new Column("penalty", tour -> tour.measures().penalty()),
            new Column("coverage", tour -> tour.measures().coverage()),
            new Column("timeUse", tour -> tour.measures().timeUse()),
            new Column("legError", tour -> tour.measures().legError()),
            new Column("rmsde", tour -> tour.measures().rmsde()),
            new Column("repeatRate", tour -> tour.measures().repeatRate()),
            new Column("doubleBack", tour -> tour.measures().doubleBack()),
            new Column("bunching", tour -> tour.measures().bunching()),
            new Column("legCv", Tour::legCv),
            new Column("stops", tour -> tour.stops().size()));

    private Quality() {}

    static void report(CityFolder folder) {
        Report.section("Quality");
        Report.text("Means over the requests not marked `free` and all seeds, with `variety: 0`.");
        Report.table(Stream.concat(
                        Stream.of("strategy", "requests", "tours"),
                        COLUMNS.stream().map(Column::name))
                .toArray(String[]::new));
        for (Strategy strategy : PlannerBenchmark.COMPARED) {
            List<Tour> roundTrips = new ArrayList<>();
            List<Tour> oneWay = new ArrayList<>();
            for (Case each : folder.scored()) {
                for (int seed = 1; seed <= PlannerBenchmark.SEEDS; seed++) {
                    Tour tour = Planning.plan(
                            folder.snapshot(),
                            each.request(strategy, seed).variety(0).geometry(false));
                    (each.roundTrip() ? roundTrips : oneWay).add(tour);
                }
            }
            row(
                    strategy,
                    "all",
                    Stream.concat(roundTrips.stream(), oneWay.stream()).toList());
            row(strategy, "round trips", roundTrips);
            row(strategy, "one-way", oneWay);
        }
    }

    private static void row(Strategy strategy, String kind, List<Tour> tours) {
        Stream<String> means = COLUMNS.stream()
                .map(column -> Report.decimal(
                        tours.stream().mapToDouble(column.value()).average().orElse(Double.NaN), 4));
        Report.row(Stream.concat(Stream.of(Keys.of(strategy), kind, tours.size()), means)
                .toArray());
    }
}
