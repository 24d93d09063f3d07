package org.riddlewalk.admin.exchange.mapping.internal;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.riddlewalk.admin.exchange.internal.ZoneSeats;
import org.riddlewalk.admin.exchange.mapping.Cells;
import org.riddlewalk.admin.exchange.mapping.Coordinates;
import org.riddlewalk.admin.exchange.mapping.Field;
import org.riddlewalk.admin.exchange.mapping.Target;
import org.riddlewalk.admin.exchange.table.Table;
import org.riddlewalk.domain.city.City;
import org.riddlewalk.domain.geo.Position;
import org.riddlewalk.domain.input.InvalidInputException;
import org.riddlewalk.domain.text.internal.LocalLanguages;

/** Settles for a whole column what one cell leaves open: the order of a bare pair, and whether O is east or west. */
final class PositionHabits {
    private static final String NUMBER = "\\s*(-?\\d{1,3}(?:\\.\\d+)?)\\s*";
    private static final Pattern PAIR =
            Pattern.compile("[\\[(]?" + NUMBER + "[,|; ]" + NUMBER + "(?:[,|][-\\d. ]+)?[\\])]?");
    private static final Pattern LON_FIRST = Pattern.compile("(lon|lng|long|longitude)lat|xy$");
    private static final Pattern LAT_FIRST = Pattern.compile("(lat|latitude)(lon|lng)|geopoint");

    private static final Pattern DEGREES = Pattern.compile("(?i)(?=.*\\d[°º˚.,:])[\\d\\s.,;:/°º˚'′’´\"″”NSEOW]{3,80}");
    private static final Set<String> O_IS_WEST = Set.of("es", "fr", "it", "pt", "ca", "gl");
    private static final Set<String> O_IS_EAST = Set.of("de", "nl", "da", "sv", "no", "nb");
    private static final double CLEARLY_NEARER_DEGREES = 13;

    private PositionHabits() {}

    static Table settled(Table table, Column column, City city) {
        if (column.mostly(cell -> cell.contains(".") && PAIR.matcher(cell).matches())) {
            return ordered(table, column, city);
        }
        return column.mostly(cell -> DEGREES.matcher(cell).matches()) ? withEastOrWest(table, column, city) : table;
    }

    /** People write the latitude first. Programs write lists, most of them with the longitude first. */
    private static Table ordered(Table table, Column column, City city) {
        List<Matcher> pairs = column.values().stream()
                .map(PAIR::matcher)
                .filter(Matcher::matches)
                .sorted(Comparator.comparingDouble(pair -> Double.parseDouble(pair.group(1))))
                .toList();
        Matcher typical = pairs.get(pairs.size() / 2);
        String header = String.join("", column.words());
        boolean list = typical.group().startsWith("[") || typical.group().contains("|");
        boolean saysLonFirst = LON_FIRST.matcher(header).find();
        if (!list && !saysLonFirst) {
            return table;
        }
        boolean latFirst = PositionGuess.isLatitudeFirst(
                        Double.parseDouble(typical.group(1)),
                        Double.parseDouble(typical.group(2)),
                        ZoneSeats.of(city.timeZone()))
                .orElse(!saysLonFirst && LAT_FIRST.matcher(header).find());
        Table ordered = Tidying.rewritten(table, column.index(), row -> {
            Matcher pair = PAIR.matcher(row.cell(column.index()));
            return pair.matches() ? pair.replaceFirst(latFirst ? "$1, $2" : "$2, $1") : row.cell(column.index());
        });
        return ordered.withWarnings(List.of("The pairs in %s are read as %s."
                .formatted(column.quoted(), latFirst ? "latitude, longitude" : "longitude, latitude")));
    }

    private static Table withEastOrWest(Table table, Column column, City city) {
        List<String> cells = table.rows().stream()
                .map(row -> row.cell(column.index()).toUpperCase(Locale.ROOT))
                .filter(cell -> DEGREES.matcher(cell).matches())
                .toList();
        Optional<Double> longitude = cells.stream()
                .filter(cell -> cell.contains("O"))
                .flatMap(cell -> longitude(cell).stream())
                .findFirst();
        if (longitude.isEmpty()) {
            return table;
        }
        boolean west = ZoneSeats.of(city.timeZone())
                .flatMap(seat -> byNearness(longitude.get(), seat.lon()))
                .or(() -> byOtherLetters(cells))
                .or(() -> LocalLanguages.of(city).stream()
                        .filter(language -> O_IS_WEST.contains(language) || O_IS_EAST.contains(language))
                        .map(O_IS_WEST::contains)
                        .findFirst())
                .orElseThrow(() -> new InvalidInputException(
                        "lon",
                        "The O in the column %s can mean east (Ost) or west (ouest, oeste); replace it with E or W, or set the city's time zone."
                                .formatted(column.quoted())));
        return Tidying.rewritten(table, column.index(), row -> {
                    String cell = row.cell(column.index());
                    return DEGREES.matcher(cell).matches() ? cell.replaceAll("[Oo]", west ? "W" : "E") : cell;
                })
                .withWarnings(List.of("The O in %s is read as %s.".formatted(column.quoted(), west ? "west" : "east")));
    }

    private static Optional<Double> longitude(String cell) {
        return PositionGuess.isPosition(cell) && Coordinates.degrees(cell).isEmpty()
                ? Coordinates.position(new Cells(Map.of(Target.of(Field.POSITION), cell)))
                        .map(Position::lon)
                : Coordinates.degrees(cell).stream().boxed().findFirst();
    }

    /** Whoever writes E beside O means west by it, and whoever writes W means east. */
    private static Optional<Boolean> byOtherLetters(List<String> cells) {
        boolean east = cells.stream().anyMatch(cell -> cell.contains("E"));
        return east == cells.stream().anyMatch(cell -> cell.contains("W")) ? Optional.empty() : Optional.of(east);
    }

    /** Near Greenwich a time zone lies on both sides, so only the seat itself tells. */
    private static Optional<Boolean> byNearness(double degrees, double seatLon) {
        double ifEast = Math.abs(degrees - seatLon);
        double ifWest = Math.abs(-degrees - seatLon);
        return Math.abs(ifEast - ifWest) > CLEARLY_NEARER_DEGREES
                        || 10 * Math.min(ifEast, ifWest) < Math.max(ifEast, ifWest)
                ? Optional.of(ifWest < ifEast)
                : Optional.empty();
    }
}
