package org.riddlewalk.admin.console.featured.internal;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.riddlewalk.domain.geo.Bounds;
import org.riddlewalk.domain.geo.Position;
import org.riddlewalk.planner.tour.Tour;

/**
 * A tour among its streets, as the parts of an SVG picture of 1,000 by 560 units. A poster with a short text shows more
 * of the streets above and below.
 */
public record PosterMap(String streets, String route, List<Pin> pins) {
    private static final int WIDTH = 1000;
    private static final int HEIGHT = 560;
    private static final int MARGIN = 55;
    private static final double LEAST_METERS_ACROSS = 500;

    public record Pin(long x, long y, int number) {}

    private record Frame(Position centre, double unitsPerMeter) {
        long x(Position point) {
            double east =
                    (point.lon() - centre.lon()) * Math.cos(Math.toRadians(centre.lat())) * Position.METERS_PER_DEGREE;
            return Math.round(WIDTH / 2.0 + east * unitsPerMeter);
        }

        long y(Position point) {
            return Math.round(HEIGHT / 2.0 - (point.lat() - centre.lat()) * Position.METERS_PER_DEGREE * unitsPerMeter);
        }

        boolean isNear(Position point) {
            return Math.abs(x(point) - WIDTH / 2) < WIDTH && Math.abs(y(point) - HEIGHT / 2) < WIDTH;
        }

        String line(List<Position> points) {
            return points.stream().map(point -> x(point) + " " + y(point)).collect(Collectors.joining("L", "M", ""));
        }
    }

    /** The first pin, with the number 0, is the start. */
    static PosterMap of(Tour tour, Stream<List<Position>> streets) {
        List<Position> path =
                tour.legs().stream().flatMap(leg -> leg.path().stream()).toList();
        List<Position> marked = Stream.concat(
                        Stream.of(path.get(0)),
                        tour.stops().stream().map(stop -> stop.poi().walkTarget()))
                .toList();
        Bounds box = Bounds.around(Stream.concat(path.stream(), marked.stream()).toList())
                .orElseThrow();
        Position corner = new Position(box.south(), box.west());
        double across = Math.max(LEAST_METERS_ACROSS, corner.metersTo(new Position(box.south(), box.east())));
        double up = Math.max(1, corner.metersTo(new Position(box.north(), box.west())));
        Frame frame = new Frame(box.centre(), Math.min((WIDTH - 2 * MARGIN) / across, (HEIGHT - 2 * MARGIN) / up));
        return new PosterMap(
                streets.filter(line -> line.stream().anyMatch(frame::isNear))
                        .map(frame::line)
                        .collect(Collectors.joining()),
                frame.line(path),
                IntStream.range(0, marked.size())
                        .mapToObj(i -> new Pin(frame.x(marked.get(i)), frame.y(marked.get(i)), i))
                        .toList());
    }
}
