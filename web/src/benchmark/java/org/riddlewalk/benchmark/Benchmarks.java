package org.riddlewalk.benchmark;

import java.util.List;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.riddlewalk.benchmark.city.CityMaker;
import org.riddlewalk.benchmark.distance.DistanceBenchmark;
import org.riddlewalk.benchmark.picture.Pictures;
import org.riddlewalk.benchmark.planner.PlannerBenchmark;
import org.riddlewalk.domain.input.Checks;
import org.riddlewalk.domain.input.InvalidInputException;
import org.riddlewalk.domain.input.TooLargeException;

/** What {@code ./run benchmark} starts. A new benchmark is one more entry in {@link #ALL}. */
public final class Benchmarks {
    private static final List<Command> ALL = List.of(
            new Command("city", CityMaker.USAGE, CityMaker::run),
            new Command("planner", PlannerBenchmark.USAGE, PlannerBenchmark::run),
            new Command("distances", DistanceBenchmark.USAGE, DistanceBenchmark::run),
            new Command("pictures", "", Pictures::manual),
            new Command("draw", "CITY_FOLDER OUT.svg [--requests=N]", Pictures::folder),
            new Command("hours", HoursCoverage.USAGE, HoursCoverage::run));

    private Benchmarks() {}

    private record Command(String name, String usage, Body body) {}

    private interface Body {
        void run(Arguments arguments) throws Exception;
    }

    public static void main(String[] words) throws Exception {
        Logger.getLogger("").setLevel(Level.SEVERE);
        try {
            Arguments arguments = new Arguments(words);
            String name = arguments.next("the benchmark's name");
            ALL.stream()
                    .filter(command -> command.name().equals(name))
                    .findFirst()
                    .orElseThrow(() -> Checks.unknown(
                            "benchmark", name, ALL.stream().map(Command::name).toList()))
                    .body()
                    .run(arguments);
        } catch (InvalidInputException | TooLargeException e) {
            System.err.println(e.getMessage());
            ALL.forEach(command -> System.err.println("  ./run benchmark " + command.name() + " " + command.usage()));
            System.err.println("  ./run benchmark load CITY_FOLDER [SECONDS_PER_RUN] [SOAK_MINUTES]");
            System.err.println("  ./run benchmark fairness CITY_FOLDER [SECONDS_PER_RUN]");
            System.err.println("  ./run benchmark storage [--help]");
            System.exit(2);
        }
    }
}
