package org.riddlewalk.admin.exchange.mapping.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.riddlewalk.admin.exchange.mapping.Cells;
import org.riddlewalk.admin.exchange.mapping.Coordinates;
import org.riddlewalk.admin.exchange.mapping.Field;
import org.riddlewalk.admin.exchange.mapping.Target;
import org.riddlewalk.domain.geo.Position;
import org.riddlewalk.domain.input.InvalidInputException;

/** Finds the columns with positions where no header says so outright. */
final class PositionGuess {
    private static final List<String> LAT_WORDS =
            words(Field.LAT, "ylat", "ycoord", "coordy", "szerokość", "šířka", "north");
    private static final List<String> LON_WORDS =
            words(Field.LON, "xlong", "xcoord", "coordx", "długość", "délka", "east");
    private static final List<String> ENTRANCE = List.of("entrance", "eingang");

    /** Prices and measures have fewer decimals than a position that is of any use. */
    private static final Pattern PRECISE = Pattern.compile("\\d[.,]\\d{3}|\\d\\s?[°º]|^0[01]\\p{XDigit}{40}");

    private static final double MOST_SPREAD_DEGREES = 3;
    private static final double WIDEST_ZONE_METERS = 3_000_000;

    private PositionGuess() {}

    private static List<String> words(Field field, String... parts) {
        return Column.keys(
                Stream.concat(field.headers().stream(), Stream.of(parts)).toList());
    }

    /** Latitude and longitude, or one column with both; none if nothing tells. */
    static List<Column> among(List<Column> all, Optional<Position> seat) {
        List<Column> columns =
                all.stream().filter(column -> !column.mentions(ENTRANCE)).toList();
        List<Column> degrees =
                columns.stream().filter(PositionGuess::holdsDegrees).toList();
        Optional<Column> lat = named(degrees, LAT_WORDS, LON_WORDS);
        Optional<Column> lon = named(degrees, LON_WORDS, LAT_WORDS);
        if (lat.isPresent() && lon.isPresent()) {
            return List.of(lat.get(), lon.get());
        }
        return columns.stream()
                .filter(column -> column.mostly(cell -> PRECISE.matcher(cell).find()
                        && Coordinates.degrees(cell).isEmpty()
                        && isPosition(cell)))
                // A point is surer than the middle of an outline.
                .min(Comparator.comparingInt(column -> column.values().get(0).length() / 100))
                .map(List::of)
                .orElseGet(() -> byValues(degrees, seat));
    }

    static boolean holdsDegrees(Column column) {
        return column.share(cell -> Math.abs(Coordinates.degrees(cell).orElse(Double.NaN)) <= 180) >= 0.5;
    }

    static boolean isPosition(String cell) {
        try {
            return Coordinates.position(new Cells(Map.of(Target.of(Field.POSITION), cell)))
                    .isPresent();
        } catch (InvalidInputException somethingElse) {
            return false;
        }
    }

    private static Optional<Column> named(List<Column> columns, List<String> words, List<String> otherWords) {
        return columns.stream()
                .filter(column -> column.mentions(words) && !column.mentions(otherWords) && isPrecise(column))
                .min(Comparator.comparingInt(column -> column.words().size()));
    }

    private static boolean isPrecise(Column column) {
        return column.share(cell -> PRECISE.matcher(cell).find()) >= 0.5;
    }

    /** Neighbouring columns whose values keep together, as those of one city do. */
    private static List<Column> byValues(List<Column> degrees, Optional<Position> seat) {
        List<Column> close = degrees.stream()
                .filter(column ->
                        isPrecise(column) && quantile(column, 0.75) - quantile(column, 0.25) < MOST_SPREAD_DEGREES)
                .toList();
        List<List<Column>> pairs = new ArrayList<>();
        for (int at = 1; at < close.size(); at++) {
            Column first = close.get(at - 1);
            Column second = close.get(at);
            isLatitudeFirst(quantile(first, 0.5), quantile(second, 0.5), seat)
                    .ifPresent(latFirst -> pairs.add(latFirst ? List.of(first, second) : List.of(second, first)));
        }
        if (seat.isEmpty()) {
            return pairs.size() == 1 ? pairs.get(0) : List.of();
        }
        return pairs.stream()
                .filter(pair -> meters(pair, seat.get()) < WIDEST_ZONE_METERS)
                .min(Comparator.comparingDouble(pair -> meters(pair, seat.get())))
                .orElse(List.of());
    }

    /** By their range, or by which way round lies clearly nearer to the time zone's seat. */
    static Optional<Boolean> isLatitudeFirst(double first, double second, Optional<Position> seat) {
        if (Math.abs(first) > 90 || Math.abs(second) > 90) {
            return Math.min(Math.abs(first), Math.abs(second)) > 90
                    ? Optional.empty()
                    : Optional.of(Math.abs(first) <= 90);
        }
        return seat.flatMap(at -> {
            double asWritten = new Position(first, second).metersTo(at);
            double exchanged = new Position(second, first).metersTo(at);
            double nearer = Math.min(asWritten, exchanged);
            return nearer < WIDEST_ZONE_METERS / 2 && 2 * nearer < Math.max(asWritten, exchanged)
                    ? Optional.of(asWritten < exchanged)
                    : Optional.empty();
        });
    }

    private static double meters(List<Column> latLon, Position seat) {
        return new Position(quantile(latLon.get(0), 0.5), quantile(latLon.get(1), 0.5)).metersTo(seat);
    }

    private static double quantile(Column column, double share) {
        double[] sorted = column.values().stream()
                .flatMapToDouble(cell -> Coordinates.degrees(cell).stream())
                .filter(value -> Math.abs(value) <= 180)
                .sorted()
                .toArray();
        return sorted[(int) (share * (sorted.length - 1) + 0.5)];
    }
}
