package org.riddlewalk.benchmark.picture;

import java.awt.geom.Point2D;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.riddlewalk.benchmark.Report;
import org.riddlewalk.domain.geo.Bounds;
import org.riddlewalk.domain.geo.Position;
import org.riddlewalk.domain.riddle.Riddle;
import org.riddlewalk.domain.snapshot.CitySnapshot;
import org.riddlewalk.planner.Planning;
import org.riddlewalk.planner.problem.Candidate;
import org.riddlewalk.planner.problem.Problem;
import org.riddlewalk.planner.problem.Problems;
import org.riddlewalk.planner.request.TourRequest;
import org.riddlewalk.planner.tour.Tour;

/** One tour on a card: its figures, its map and its stops. */
record Panel(String title, CitySnapshot city, TourRequest request, Tour tour) {
    static final int WIDTH = 560;

    private static final int PADDING = 20;
    private static final int MAP_TOP = 72;
    private static final int MAP_WIDTH = WIDTH - 2 * PADDING;
    private static final int MAP_HEIGHT = 380;
    private static final int MAP_MARGIN = 46;
    private static final int LINE_HEIGHT = 24;
    private static final int MAX_NAME = 32;

    static Panel plan(String title, CitySnapshot city, TourRequest request) {
        return new Panel(title, city, request, Planning.plan(city, request.geometry(true)));
    }

    /** The map's plane, north up. */
    private record View(Position centre, double pixelsPerMeter) {
        static View of(Bounds shown) {
            Position centre = shown.centre();
            double across = 2 * centre.metersTo(new Position(centre.lat(), shown.east()));
            double up = 2 * centre.metersTo(new Position(shown.north(), centre.lon()));
            return new View(
                    centre,
                    Math.min(1, Math.min((MAP_WIDTH - 2 * MAP_MARGIN) / across, (MAP_HEIGHT - 2 * MAP_MARGIN) / up)));
        }

        double x(Position point) {
            double east =
                    (point.lon() - centre.lon()) * Position.METERS_PER_DEGREE * Math.cos(Math.toRadians(centre.lat()));
            return MAP_WIDTH / 2.0 + east * pixelsPerMeter;
        }

        double y(Position point) {
            return MAP_HEIGHT / 2.0 - (point.lat() - centre.lat()) * Position.METERS_PER_DEGREE * pixelsPerMeter;
        }
    }

    int height() {
        return MAP_TOP + MAP_HEIGHT + PADDING + 6 + listRows() * LINE_HEIGHT;
    }

    Stream<Position> points() {
        return tour.legs().stream().flatMap(leg -> leg.path().stream());
    }

    void draw(Svg svg, int left, int top, int height, Bounds shown) {
        svg.add(
                "<g transform='translate(%s %s)'><rect class='card' width='%s' height='%s' rx='12'/>",
                left, top, WIDTH, height);
        svg.add("<text class='title' x='%s' y='36'>%s</text>", PADDING, title);
        svg.add(
                "<text class='title right' x='%s' y='36'>penalty %s</text>",
                WIDTH - PADDING, Report.decimal(tour.measures().penalty(), 3));
        svg.add(
                "<text x='%s' y='57'>%s stops · %s km · %s of %s minutes · legs vary by %s %%</text>",
                PADDING,
                tour.stops().size(),
                tour.walkingMeters() / 1000.0,
                Math.round(tour.totalMinutes()),
                Math.round(request.durationMinutes()),
                Math.round(100 * tour.legCv()));
        svg.add(
                "<g transform='translate(%s %s)'><rect class='map' width='%s' height='%s' rx='8'/>",
                PADDING, MAP_TOP, MAP_WIDTH, MAP_HEIGHT);
        drawMap(svg, View.of(shown));
        svg.add("</g>");
        drawList(svg);
        svg.add("</g>");
    }

    private void drawMap(Svg svg, View view) {
        Problem problem = Problems.of(city, request);
        for (int node = 0; node < problem.size(); node++) {
            Candidate candidate = problem.candidate(node);
            double x = view.x(candidate.poi().position());
            double y = view.y(candidate.poi().position());
            if (x > 5 && x < MAP_WIDTH - 5 && y > 5 && y < MAP_HEIGHT - 5) {
                svg.add("<circle cx='%s' cy='%s' r='3.5' fill='%s' opacity='.28'/>", x, y, colour(candidate.riddle()));
            }
        }
        svg.add(
                "<polyline class='line' points='%s'/>",
                points().map(point -> Report.decimal(view.x(point), 1) + "," + Report.decimal(view.y(point), 1))
                        .collect(Collectors.joining(" ")));
        drawLengths(svg, view);
        drawEnd(svg, view, request.end(), "E");
        drawEnd(svg, view, request.start(), "S");
        for (int i = 0; i < tour.stops().size(); i++) {
            Position at = tour.stops().get(i).poi().walkTarget();
            drawPin(svg, view.x(at), view.y(at), i);
        }
        int barMeters = view.pixelsPerMeter() > 0.3 ? 100 : 500;
        svg.add(
                "<path d='M14 %sv4h%sv-4' fill='none' stroke='#78716c'/>",
                MAP_HEIGHT - 16, barMeters * view.pixelsPerMeter());
        svg.add(
                "<text class='leg' x='%s' y='%s'>%s m</text>",
                14 + barMeters * view.pixelsPerMeter() / 2, MAP_HEIGHT - 20, barMeters);
    }

    private void drawLengths(Svg svg, View view) {
        List<Point2D> labels = LegLabels.place(tour.legs().stream()
                .map(leg -> leg.path().stream()
                        .<Point2D>map(point -> new Point2D.Double(view.x(point), view.y(point)))
                        .toList())
                .toList());
        for (int i = 0; i < labels.size(); i++) {
            svg.add(
                    "<text class='leg' x='%s' y='%s'>%s m</text>",
                    labels.get(i).getX(),
                    labels.get(i).getY() + 4,
                    tour.legs().get(i).meters());
        }
    }

    private static void drawEnd(Svg svg, View view, Position at, String letter) {
        svg.add(
                "<rect class='pin' x='%s' y='%s' width='22' height='22' rx='5' fill='#292524'/>",
                view.x(at) - 11, view.y(at) - 11);
        svg.add("<text class='number' x='%s' y='%s'>%s</text>", view.x(at), view.y(at) + 4, letter);
    }

    private void drawPin(Svg svg, double x, double y, int stop) {
        svg.add(
                "<circle class='pin' cx='%s' cy='%s' r='11' fill='%s'/>",
                x, y, colour(tour.stops().get(stop).riddle()));
        svg.add("<text class='number' x='%s' y='%s'>%s</text>", x, y + 4, stop + 1);
    }

    private void drawList(Svg svg) {
        for (int i = 0; i < tour.stops().size(); i++) {
            int x = PADDING + 11 + i / listRows() * (MAP_WIDTH / 2);
            int y = MAP_TOP + MAP_HEIGHT + 24 + i % listRows() * LINE_HEIGHT;
            String name = tour.stops().get(i).poi().name(city.city().languages());
            drawPin(svg, x, y, i);
            svg.add(
                    "<text x='%s' y='%s'>%s</text>",
                    x + 17,
                    y + 4,
                    name.codePointCount(0, name.length()) > MAX_NAME
                            ? name.substring(0, name.offsetByCodePoints(0, MAX_NAME - 1)) + "…"
                            : name);
        }
    }

    private int listRows() {
        return (tour.stops().size() + 1) / 2;
    }

    private String colour(Riddle riddle) {
        return city.categories().stream()
                .filter(category -> category.id().equals(riddle.category()))
                .findFirst()
                .orElseThrow()
                .colour();
    }
}
