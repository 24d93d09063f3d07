package org.riddlewalk.benchmark.planner;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.riddlewalk.benchmark.Arguments;
import org.riddlewalk.benchmark.CityFolder;
import org.riddlewalk.benchmark.Report;
import org.riddlewalk.benchmark.timefold.Contest;
import org.riddlewalk.domain.input.Keys;
import org.riddlewalk.planner.request.Strategy;

/** How good and how fast the planner is on a city folder. */
public final class PlannerBenchmark {
    private enum Part {
        QUALITY,
        STREET,
        TIME,
        GAP,
        LONG,
        SCALE,
        TIMEFOLD
    }

    public static final String USAGE = "CITY_FOLDER [--requests=N] [--timefold-seeds=N] [--against=PLANNER_JAR] "
            + Arrays.stream(Part.values())
                    .map(part -> "[" + Keys.of(part) + "]")
                    .collect(Collectors.joining(" "));

    static final int SEEDS = 5;
    static final List<Strategy> COMPARED = List.of(Strategy.BEAM, Strategy.BALANCED);

    private PlannerBenchmark() {}

    public static void run(Arguments arguments) throws IOException {
        int requests = arguments.count("requests", Integer.MAX_VALUE);
        int timefoldSeeds = arguments.count("timefold-seeds", SEEDS);
        Optional<String> against = arguments.option("against");
        Path path = Path.of(arguments.next("a city folder"));
        List<Part> parts = arguments.rest().stream()
                .map(word -> Keys.parse(Part.class, "part", word))
                .toList();
        CityFolder folder = CityFolder.load(path).limitedTo(requests);
        Report.title("The planner on " + folder.snapshot().city().name());
        Report.text(
                "%d POIs and %d requests, of which %d are not marked `free`. Seeds are 1 to %d.",
                folder.snapshot().pois().size(),
                folder.cases().size(),
                folder.scored().size(),
                SEEDS);
        if (against.isPresent()) {
            Against.report(folder, new OtherPlanner(Path.of(against.get())));
        }
        for (Part part : parts.isEmpty() && against.isEmpty() ? List.of(Part.values()) : parts) {
            switch (part) {
                case QUALITY -> Quality.report(folder);
                case STREET -> OnTheStreet.report(folder);
                case TIME -> Timing.report(folder);
                case GAP -> Gap.report(folder);
                case LONG -> LongTours.report(folder);
                case SCALE -> Scale.report(folder);
                case TIMEFOLD -> Contest.report(folder, timefoldSeeds);
            }
        }
    }
}
