package org.riddlewalk.admin.exchange.mapping;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKBReader;
import org.riddlewalk.admin.exchange.internal.Projection;
import org.riddlewalk.admin.exchange.internal.Shape;

/** A geometry in one cell, as databases export it: WKT, EWKT, hexadecimal WKB or GeoJSON. */
final class GeometryText {
    private static final ObjectMapper JSON = new ObjectMapper();
    private static final Pattern WKT = Pattern.compile(
            "(?i)(?:SRID=(\\d+);\\s*)?(?:(?:MULTI)?(?:POINT|LINESTRING|POLYGON|CURVE|SURFACE)|GEOMETRYCOLLECTION)\\s*Z?M?\\s*\\(");

    /** The first two numbers after a bracket or a comma; a height may follow. */
    private static final Pattern VERTEX = Pattern.compile("[(,]\\s*+([-+.\\d][^\\s(),]*+)\\s++([^\\s(),]++)");

    private static final Pattern COMMA_POINT = Pattern.compile("\\(\\s*(-?\\d+,\\d+)\\s+(-?\\d+,\\d+)\\s*\\)");
    private static final Pattern WKB = Pattern.compile("0[01]\\p{XDigit}{40,}+");

    private GeometryText() {}

    /** The longitude and latitude of its middle; nothing if the cell is no geometry. */
    static Optional<List<String>> centre(String cell) {
        Shape shape = new Shape();
        String system = "";
        Matcher wkt = WKT.matcher(cell);
        try {
            if (wkt.lookingAt() && cell.endsWith(")")) {
                system = Objects.requireNonNullElse(wkt.group(1), "");
                for (Matcher vertex = (COMMA_POINT.matcher(cell).find() ? COMMA_POINT : VERTEX).matcher(cell);
                        vertex.find(); ) {
                    shape.add(vertex.group(1), vertex.group(2));
                }
            } else if (WKB.matcher(cell).matches()) {
                Geometry geometry = new WKBReader().read(WKBReader.hexToBytes(cell));
                system = String.valueOf(geometry.getSRID());
                for (var point : geometry.getCoordinates()) {
                    shape.add(point.x, point.y);
                }
            } else if (cell.startsWith("{")) {
                // Python writes its dictionaries with apostrophes.
                JsonNode json = JSON.readTree(cell.replace('\'', '"'));
                shape = Shape.ofJson(json.has("geometry") ? json.path("geometry") : json);
                system = json.at("/spatialReference/wkid")
                        .asText(json.at("/crs/properties/name").asText(""));
            }
        } catch (JsonProcessingException | ParseException | IllegalArgumentException unreadable) {
            return Optional.empty();
        }
        return shape.isEmpty()
                ? Optional.empty()
                : Optional.of(shape.centre(Projection.of(system.equals("0") ? "" : system)));
    }
}
