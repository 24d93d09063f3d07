package org.riddlewalk.admin.console.quality;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.ToDoubleFunction;
import org.riddlewalk.domain.city.Pace;
import org.riddlewalk.domain.distance.Profile;
import org.riddlewalk.domain.geo.Bounds;
import org.riddlewalk.domain.geo.Position;
import org.riddlewalk.domain.snapshot.CitySnapshot;
import org.riddlewalk.planner.request.NoTourException;
import org.riddlewalk.planner.request.TourRequest;
import org.riddlewalk.planner.tour.Leg;
import org.riddlewalk.planner.tour.Tour;

/** Plans a round trip from the middle of each square of a grid over the city, and judges whether it had POIs enough. */
public final class SampleTours {
    static final int MOST = 49;
    private static final int LEAST_SQUARE_METERS = 250;
    /** A square whose middle is farther than this from a path is water or closed ground, where nobody starts. */
    private static final int MOST_METERS_TO_PATH = 150;
    /** At each edge, so that one stray POI does not stretch the grid. */
    private static final double SHARE_LEFT_OUT = 0.01;

    private SampleTours() {}

    public enum Verdict {
        GOOD("Good", "#2a9d8f"),
        THIN("Thin", "#e9a820"),
        POOR("Poor", "#d1432f");

        private final String label;
        private final String colour;

        Verdict(String label, String colour) {
            this.label = label;
            this.colour = colour;
        }

        public String getLabel() {
            return label;
        }

        public String getColour() {
            return colour;
        }
    }

    record Sample(Bounds square, Verdict verdict, String reason) implements Serializable {}

    /** An hour, or longer where the city's pace would leave no room for four stops in one. */
    static int minutes(Pace pace) {
        double stop = pace.mediumMinutes() + pace.legMeters() / pace.walkingSpeedMps() / 60;
        return (int) Math.min(TourRequest.MAX_MINUTES, Math.max(60, Math.ceil(4 * stop)));
    }

    static List<Sample> of(CitySnapshot city, BiFunction<CitySnapshot, TourRequest, Tour> planner) {
        if (city.pois().isEmpty()) {
            return List.of();
        }
        Pace pace = city.city().pace();
        List<Sample> samples = new ArrayList<>();
        for (Bounds square : grid(city)) {
            if (city.network(Profile.WALK).walks().metersToPath(square.centre()) > MOST_METERS_TO_PATH) {
                continue;
            }
            try {
                TourRequest request = new TourRequest(square.centre(), minutes(pace), pace).geometry(false);
                samples.add(judge(square, planner.apply(city, request), pace));
            } catch (NoTourException e) {
                samples.add(new Sample(square, Verdict.POOR, "no tour from here"));
            }
        }
        return samples;
    }

    private static Sample judge(Bounds square, Tour tour, Pace pace) {
        int longest = tour.legs().stream().mapToInt(Leg::meters).max().orElseThrow();
        double stretch = longest / pace.legMeters();
        double timeUse = tour.measures().timeUse();
        Verdict verdict = Verdict.GOOD;
        if (stretch > 2.5 || timeUse < 0.6) {
            verdict = Verdict.POOR;
        } else if (stretch > 1.6 || timeUse < 0.8) {
            verdict = Verdict.THIN;
        }
        int stops = tour.stops().size();
        return new Sample(
                square,
                verdict,
                "%s in %s minutes, and up to %s m without a riddle"
                        .formatted(stops == 1 ? "1 stop" : stops + " stops", Math.round(tour.totalMinutes()), longest));
    }

    private static List<Bounds> grid(CitySnapshot city) {
        Position southWest = new Position(edge(city, Position::lat, false), edge(city, Position::lon, false));
        Position northEast = new Position(edge(city, Position::lat, true), edge(city, Position::lon, true));
        double height = southWest.metersTo(new Position(northEast.lat(), southWest.lon()));
        double width = southWest.metersTo(new Position(southWest.lat(), northEast.lon()));
        double side = LEAST_SQUARE_METERS;
        while (squares(height, side) * squares(width, side) > MOST) {
            side *= 1.05;
        }
        long rows = squares(height, side);
        long columns = squares(width, side);
        Position corner = southWest.moved((height - rows * side) / 2, (width - columns * side) / 2);
        List<Bounds> grid = new ArrayList<>();
        for (int row = 0; row < rows; row++) {
            for (int column = 0; column < columns; column++) {
                Position from = corner.moved(row * side, column * side);
                Position to = corner.moved((row + 1) * side, (column + 1) * side);
                grid.add(new Bounds(from.lat(), from.lon(), to.lat(), to.lon()));
            }
        }
        return grid;
    }

    private static long squares(double meters, double side) {
        return (long) (meters / side) + 1;
    }

    private static double edge(CitySnapshot city, ToDoubleFunction<Position> axis, boolean upper) {
        double[] sorted = city.pois().stream()
                .mapToDouble(poi -> axis.applyAsDouble(poi.position()))
                .sorted()
                .toArray();
        int leftOut = (int) (sorted.length * SHARE_LEFT_OUT);
        return sorted[upper ? sorted.length - 1 - leftOut : leftOut];
    }
}
