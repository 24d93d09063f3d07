package org.riddlewalk.benchmark.planner;

import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import org.riddlewalk.benchmark.CityFolder;
import org.riddlewalk.benchmark.Report;
import org.riddlewalk.benchmark.Sample;
import org.riddlewalk.planner.request.Strategy;

/** How the time of {@code balanced} grows with the city. */
final class Scale {
    private Scale() {}

    static void report(CityFolder folder) throws IOException {
        Report.section("Scale");
        Report.text(
                "`balanced`, timed in turns with the city itself; ratios are to it. The dense city adds scattered copies of the POIs on the same streets. The wide city lays %d copies side by side on a grid of %d m blocks, and deals the requests out over them. Moved ends lie %d m off.",
                GrownCities.TILES, GrownCities.BLOCK_METERS, Timing.MOVED_METERS);
        GrownCities grown = new GrownCities(folder);
        List<Trial> given = List.of(
                new Trial("the city", folder.snapshot(), folder.cases(), Strategy.BALANCED),
                new Trial("dense: the same area", grown.dense(), folder.cases(), Strategy.BALANCED),
                new Trial("the city on a grid", grown.ownOnGrid(), folder.cases(), Strategy.BALANCED),
                new Trial(
                        "wide: " + GrownCities.TILES + " × the area",
                        grown.wide(),
                        grown.wideCases(),
                        Strategy.BALANCED));
        List<Trial> moved = given.stream()
                .map(trial -> new Trial(trial.name(), trial.city(), Timing.moved(trial.cases()), trial.strategy()))
                .toList();
        Trial.measure(Stream.concat(given.stream(), moved.stream()).toList());
        Report.table(
                "city",
                "POIs",
                "start and end",
                "median ms",
                "p99 ms",
                "ratio of medians",
                "ratio of means",
                "penalty");
        rows("as given", given);
        rows("moved", moved);
    }

    private static void rows(String ends, List<Trial> trials) {
        Sample own = trials.get(0).millis();
        for (Trial trial : trials) {
            Sample millis = trial.millis();
            Report.row(
                    trial.name(),
                    trial.city().pois().size(),
                    ends,
                    Report.decimal(millis.median(), 2),
                    Report.decimal(millis.percentile(99), 2),
                    Report.decimal(millis.median() / own.median(), 2),
                    Report.decimal(millis.mean() / own.mean(), 2),
                    Report.decimal(trial.penalties().mean(), 4));
        }
    }
}
