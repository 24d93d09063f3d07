package org.riddlewalk.admin.exchange.mapping;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.riddlewalk.domain.geo.Position;
import org.riddlewalk.domain.input.Checks;
import org.riddlewalk.domain.input.InvalidInputException;

/** Reads positions from cells: two columns of degrees, a WKT point, or "lat, lon". */
public final class Coordinates {
    private static final int MAX_CHARS = 150;
    private static final Pattern WKT = Pattern.compile(
            "(?i)(?:SRID=\\d+;\\s*)?(?:MULTI)?POINT\\s*Z?M?\\s*\\(+\\s*([^\\s()]+)\\s+([^\\s()]+)(?:\\s+[-\\d.]+){0,2}\\s*\\)+");
    /** The first that splits a cell in two is its separator; the others may then be decimal commas. */
    private static final List<Pattern> PAIR_SEPARATORS = Stream.of(
                    "\\s*[;/]\\s*", ",\\s+", "(?<=[NS])\\s+", "\\s+", ",")
            .map(Pattern::compile)
            .toList();

    private static final String PART = "(\\d+(?:[.,]\\d+)?)\\s*";
    private static final Pattern SEXAGESIMAL = Pattern.compile("(?i)([-NSEOW]?)\\s*" + PART + "(?:[°º]\\s*(?:" + PART
            + "['′’]\\s*(?:" + PART + "(?:[\"″”]|'')\\s*)?)?)?([NSEOW]?)");

    private Coordinates() {}

    /** Nothing if the row gives no position. */
    public static Optional<Position> position(Cells cells) {
        String cell = cells.text(Field.POSITION);
        if (cell.isEmpty()) {
            return pair(cells, Field.LAT, Field.LON);
        }
        if (cell.length() <= MAX_CHARS) {
            Matcher point = WKT.matcher(cell);
            if (point.matches()) {
                return Optional.of(of(Field.LAT, point.group(2), Field.LON, point.group(1)));
            }
            for (Pattern separator : PAIR_SEPARATORS) {
                String[] parts = separator.split(cell, -1);
                if (parts.length == 2 && !cell.contains("(")) {
                    return Optional.of(of(Field.LAT, parts[0], Field.LON, parts[1]));
                }
            }
        }
        throw new InvalidInputException(
                "position",
                "position is %s; give one point, as \"POINT (16.3731 48.2085)\" or \"48.2085, 16.3731\"."
                        .formatted(Checks.quote(cell)));
    }

    public static Optional<Position> entrance(Cells cells) {
        return pair(cells, Field.ENTRANCE_LAT, Field.ENTRANCE_LON);
    }

    private static Optional<Position> pair(Cells cells, Field lat, Field lon) {
        return cells.text(lat).isEmpty() && cells.text(lon).isEmpty()
                ? Optional.empty()
                : Optional.of(of(lat, cells.text(lat), lon, cells.text(lon)));
    }

    private static Position of(Field latField, String latText, Field lonField, String lonText) {
        double lat = degrees(latField, latText, "NS");
        double lon = degrees(lonField, lonText, "EOW");
        if (Math.abs(lat) > 180 || Math.abs(lon) > 360) {
            throw refusal(
                    latField,
                    lat,
                    lon,
                    "is not in degrees: the coordinates are projected, or have lost their decimal point; export them as WGS 84 (EPSG:4326)");
        }
        if (Math.abs(lat) > 90 && Math.abs(lon) <= 90) {
            throw refusal(latField, lat, lon, "has latitude and longitude swapped; exchange them");
        }
        if (lat == 0 && lon == 0) {
            throw refusal(latField, lat, lon, "stands for an unknown place; fill in the real one");
        }
        return new Position(lat, lon);
    }

    private static double degrees(Field field, String cell, String hemispheres) {
        String text = Checks.required(field.header(), cell, MAX_CHARS)
                .replace('−', '-')
                .replaceFirst("^'", "");
        OptionalDouble decimal = Cells.parseNumber(text);
        if (decimal.isPresent()) {
            return decimal.getAsDouble();
        }
        Matcher parts = SEXAGESIMAL.matcher(text);
        if (!parts.matches()
                || part(parts, 3) >= 60
                || part(parts, 4) >= 60
                || (parts.group(1) + parts.group(5)).length() > 1) {
            throw new InvalidInputException(
                    field.header(),
                    "%s is %s; give WGS 84 degrees with one decimal point or comma, such as 48.2085."
                            .formatted(field.header(), Checks.quote(cell)));
        }
        String side = (parts.group(1) + parts.group(5)).toUpperCase(Locale.ROOT);
        if (!side.equals("-") && !hemispheres.contains(side)) {
            throw new InvalidInputException(
                    field.header(),
                    "%s is %s, so latitude and longitude are swapped; exchange them."
                            .formatted(field.header(), Checks.quote(cell)));
        }
        double degrees = part(parts, 2) + part(parts, 3) / 60 + part(parts, 4) / 3600;
        return Set.of("-", "S", "W").contains(side) ? -degrees : degrees;
    }

    private static double part(Matcher parts, int group) {
        String digits = parts.group(group);
        return digits == null ? 0 : Double.parseDouble(digits.replace(',', '.'));
    }

    private static InvalidInputException refusal(Field field, double lat, double lon, String fault) {
        return new InvalidInputException(
                field.header(), "The position %s, %s %s.".formatted(Checks.plain(lat), Checks.plain(lon), fault));
    }
}
