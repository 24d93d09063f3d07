package org.riddlewalk.admin.exchange.format;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.riddlewalk.admin.exchange.mapping.Field;
import org.riddlewalk.admin.exchange.mapping.Html;
import org.riddlewalk.admin.exchange.table.Records;
import org.riddlewalk.admin.exchange.table.Table;
import org.riddlewalk.domain.input.InvalidInputException;

/** Reads waypoints. The points of tracks and routes are not places. */
final class GpxFormat {
    private static final Pattern CODE = Pattern.compile("[A-Z0-9]{2}[A-Z0-9-]{1,8}");
    private static final Pattern ROUTE = Pattern.compile("<(trk|rte)[\\s>]");

    private static final int LISTING_CHARS = 9000;

    private GpxFormat() {}

    static Table read(String document) {
        Records records = new Records();
        XmlNode.each(document, Set.of("wpt"), (waypoint, around) -> records.add(records.size() + 1, row(waypoint)));
        if (records.isEmpty()) {
            throw new InvalidInputException(
                    "file",
                    "The GPX file has no waypoints; tracks and routes are not read, so save the places as waypoints.");
        }
        return records.table(
                ROUTE.matcher(document).find()
                        ? List.of("The file's tracks and routes are not places, and are left out.")
                        : List.of());
    }

    private static Map<String, String> row(XmlNode waypoint) {
        Map<String, String> row = new LinkedHashMap<>();
        row.put(Field.NAME.header(), waypoint.text("name"));
        row.put(Field.LAT.header(), waypoint.attribute("lat"));
        row.put(Field.LON.header(), waypoint.attribute("lon"));
        String type = waypoint.text("type");
        Optional<XmlNode> cache = waypoint.descendants("cache").findFirst();
        Optional<String> description = first(waypoint.text("desc"), waypoint.text("cmt"));
        // Geocaching puts a code where the name belongs, and types such as "Geocache|Multi-cache" or
        // "Waypoint|Parking".
        boolean geocaching =
                cache.isPresent() || (type + waypoint.text("sym")).matches("(?is)geocache.*|waypoint\\|.*");
        if (geocaching && CODE.matcher(waypoint.text("name")).matches()) {
            XmlNode details = cache.orElse(waypoint);
            row.put("geocache_code", waypoint.text("name").toLowerCase(Locale.ROOT));
            first(
                            cache.map(node -> node.text("name")).orElse(""),
                            waypoint.text("urlname"),
                            waypoint.children("link")
                                    .map(link -> link.text("text"))
                                    .findFirst()
                                    .orElse(""),
                            waypoint.text("desc"))
                    .ifPresent(name -> row.put(Field.NAME.header(), name));
            description = first(
                            details.text("short_description"), details.text("long_description"), waypoint.text("cmt"))
                    .map(GpxFormat::shortened);
            type = type.substring(type.lastIndexOf('|') + 1);
        }
        description.ifPresent(text -> row.put(Field.DESCRIPTION.header(), text));
        // Some apps put an icon's number here, which would make a senseless category.
        if (type.codePoints().anyMatch(Character::isLetter)) {
            row.put(Field.CATEGORY.header(), type);
        }
        return row;
    }

    /** A cache's listing can run to pages, for which its place would be refused. */
    private static String shortened(String listing) {
        String text = Html.plain(listing);
        return text.length() <= LISTING_CHARS
                ? listing
                : Html.of(text.substring(0, LISTING_CHARS).replaceFirst("\\s\\S{0,40}$", "") + " …");
    }

    private static Optional<String> first(String... texts) {
        return Stream.of(texts).filter(text -> !text.isEmpty()).findFirst();
    }
}
