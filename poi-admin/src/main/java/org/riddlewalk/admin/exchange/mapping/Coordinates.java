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

/** Reads positions from cells: two columns of degrees, or one with "lat, lon", a geometry or a map's link. */
public final class Coordinates {
    private static final int MAX_CHARS = 150;

    private static final String DECIMAL = "(-?\\d{1,3}\\.\\d+)";

    /** Latitude and longitude inside other text. The @ of Google's links is left out: it is the view, not the place. */
    private static final List<Pattern> EMBEDDED = Stream.of(
                    "(?i)^geo:(?:0,0\\?q=)?" + DECIMAL + "," + DECIMAL,
                    "!3d" + DECIMAL + "!4d" + DECIMAL,
                    "[?&]mlat=" + DECIMAL + "&mlon=" + DECIMAL,
                    "(?:[?&](?:q|query)=|/maps/(?:search|place)/)" + DECIMAL + "(?:,|%2C)\\+?" + DECIMAL,
                    "[(\\[]\\s*" + DECIMAL + ",\\s*" + DECIMAL + "\\s*[)\\]]$")
            .map(Pattern::compile)
            .toList();

    /** The first that splits a cell in two is its separator; the others may then be decimal commas. */
    private static final List<Pattern> PAIR_SEPARATORS = Stream.of(
                    "\\s*[;/|]\\s*",
                    ",\\s+",
                    "(?<=^[NS].{1,40}[^\\s,])[\\s,]*(?=[EOW])",
                    "(?<=.[NS])[\\s,]*+(?=.)",
                    "\\s+",
                    ",")
            .map(Pattern::compile)
            .toList();

    private static final String PART = "(\\d+(?:[.,]\\d+)?)";

    /** The signs after the parts may be missing, as in a geocacher's N 48 51.366. */
    private static final Pattern SEXAGESIMAL =
            Pattern.compile("(?i)([-NSEOW]?)\\s*" + PART + "(?:(?:\\s*[°º˚:]|\\s)\\s*(?:" + PART
                    + "(?:(?:\\s*['′’´:]|\\s)\\s*(?:" + PART + "\\s*(?:[\"″”]|['′’´]{2})?)?)?)?)?\\s*([NSEOW]?)");

    private Coordinates() {}

    /** Nothing if the row gives no position. */
    public static Optional<Position> position(Cells cells) {
        String cell = cells.text(Field.POSITION);
        if (cell.isEmpty()) {
            return pair(cells, Field.LAT, Field.LON);
        }
        Optional<List<String>> lonLat = GeometryText.centre(cell);
        if (lonLat.isPresent()) {
            return Optional.of(
                    of(Field.LAT, lonLat.get().get(1), Field.LON, lonLat.get().get(0)));
        }
        for (Pattern embedded : EMBEDDED) {
            Matcher found = embedded.matcher(cell);
            if (found.find()) {
                return Optional.of(of(Field.LAT, found.group(1), Field.LON, found.group(2)));
            }
        }
        if (cell.length() <= MAX_CHARS && !cell.contains("(")) {
            for (Pattern separator : PAIR_SEPARATORS) {
                String[] parts = separator.split(cell, -1);
                if (parts.length == 2) {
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

    /** A latitude or a longitude, if the cell is written as one. */
    public static OptionalDouble degrees(String cell) {
        try {
            return OptionalDouble.of(degrees(Field.LAT, cell, "NSEOW"));
        } catch (InvalidInputException somethingElse) {
            return OptionalDouble.empty();
        }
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
                || (parts.group(3) != null && !text.matches(".*[°º˚:NSEOWnseow].*"))
                || (parts.group(3) != null && part(parts, 2) % 1 != 0)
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
