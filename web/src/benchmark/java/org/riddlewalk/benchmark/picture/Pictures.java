package org.riddlewalk.benchmark.picture;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.riddlewalk.benchmark.Arguments;
import org.riddlewalk.benchmark.Case;
import org.riddlewalk.benchmark.CityFolder;
import org.riddlewalk.domain.city.Category;
import org.riddlewalk.domain.geo.Bounds;
import org.riddlewalk.domain.geo.Position;
import org.riddlewalk.domain.input.Keys;
import org.riddlewalk.domain.snapshot.CitySnapshot;
import org.riddlewalk.planner.request.Strategy;
import org.riddlewalk.web.demo.DemoSnapshot;

/** Draws tours, since a penalty does not show whether a walk looks sensible. */
public final class Pictures {
    private static final String README_REQUEST = """
            {"start": {"lat": 48.208087, "lon": 16.358464}, "end": {"lat": 48.211359, "lon": 16.379153},
             "durationMinutes": 90, "categories": ["art", "culture", "history"],
             "difficulties": ["easy", "medium"], "prominences": ["standard", "hidden"]}""";
    private static final int SEED = 1;
    private static final int SHEET_TOURS = 12;
    private static final int SHEET_COLUMNS = 3;
    private static final int GAP = 16;
    private static final int FOOTER = 52;

    private Pictures() {}

    /** The manual's picture. Both maps show the same area. */
    public static void manual(Arguments arguments) throws IOException {
        arguments.end();
        CitySnapshot city = DemoSnapshot.load();
        Case sample = Case.parse(README_REQUEST, city.city());
        List<Panel> panels = Stream.of(Strategy.BEAM, Strategy.BALANCED)
                .map(strategy -> Panel.plan(Keys.of(strategy), city, sample.request(strategy, SEED)))
                .toList();
        Bounds both = around(panels.stream().flatMap(Panel::points));
        sheet(
                        "One request in Vienna, planned by beam and by balanced",
                        panels,
                        panel -> both,
                        "Distances are estimates.")
                .write(Path.of(System.getProperty("riddlewalk.root"), "docs", "images", "beam-and-balanced.svg"));
    }

    /** A contact sheet of a folder's first tours. */
    public static void folder(Arguments arguments) throws IOException {
        int requests = arguments.count("requests", SHEET_TOURS);
        Path path = Path.of(arguments.next("a city folder"));
        Path out = Path.of(arguments.next("the SVG file to write"));
        arguments.end();
        CityFolder folder = CityFolder.load(path).limitedTo(requests);
        List<Panel> panels = IntStream.range(0, folder.cases().size())
                .mapToObj(i -> Panel.plan(
                        "Request " + (i + 1),
                        folder.snapshot(),
                        folder.cases().get(i).request(Strategy.BALANCED, SEED)))
                .toList();
        sheet(
                        "Tours in " + folder.snapshot().city().name(),
                        panels,
                        panel -> around(panel.points()),
                        "Streets © OpenStreetMap contributors.")
                .write(out);
    }

    private static Bounds around(Stream<Position> points) {
        return Bounds.around(points.toList()).orElseThrow();
    }

    private static Svg sheet(String title, List<Panel> panels, Function<Panel, Bounds> shown, String note) {
        int columns = Math.min(SHEET_COLUMNS, panels.size());
        int panelHeight = panels.stream().mapToInt(Panel::height).max().orElseThrow();
        int bottom = GAP + (panels.size() + columns - 1) / columns * (panelHeight + GAP);
        Svg svg = new Svg(GAP + columns * (Panel.WIDTH + GAP), bottom + FOOTER, title);
        for (int i = 0; i < panels.size(); i++) {
            Panel panel = panels.get(i);
            panel.draw(
                    svg,
                    GAP + i % columns * (Panel.WIDTH + GAP),
                    GAP + i / columns * (panelHeight + GAP),
                    panelHeight,
                    shown.apply(panel));
        }
        CitySnapshot city = panels.get(0).city();
        svg.add("<text x='%s' y='%s'>", GAP + 4, bottom + 12);
        for (Category category : city.categories()) {
            if (panels.stream().anyMatch(panel -> panel.request().filter().asksFor(category.id()))) {
                svg.add(
                        "<tspan style='fill:%s'>●</tspan> %s&#8195;",
                        category.colour(), category.label(city.city().languages()));
            }
        }
        svg.add(
                "</text><text x='%s' y='%s'>S is the start and E the end. Faint dots are the other candidates. A lower penalty is better. %s</text>",
                GAP + 4, bottom + 34, note);
        return svg;
    }
}
