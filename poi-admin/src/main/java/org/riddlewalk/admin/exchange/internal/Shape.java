package org.riddlewalk.admin.exchange.internal;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.riddlewalk.domain.geo.Position;
import org.riddlewalk.domain.input.Checks;

/**
 * The bounding box of a point, a line or an area, in whatever coordinate system. A single point, and a coordinate that is
 * no number, stay text, so that a bad one is reported with its row.
 */
public final class Shape {
    private static final double STEPS_PER_DEGREE = 1e7;
    private static final Pattern NUMBER =
            Pattern.compile("[+-]?(\\d{1,40}\\.?\\d{0,40}|\\.\\d{1,40})([eE][+-]?\\d{1,2})?");

    private final DoubleSummaryStatistics xs = new DoubleSummaryStatistics();
    private final DoubleSummaryStatistics ys = new DoubleSummaryStatistics();
    private List<String> asWritten = List.of();
    private boolean readable = true;
    private boolean line;

    /** A geometry of GeoJSON or of Esri's JSON; empty if it is neither. */
    public static Shape ofJson(JsonNode geometry) {
        Shape shape = new Shape();
        shape.collect(geometry);
        return shape;
    }

    private void collect(JsonNode part) {
        if (part.isObject()) {
            if (member(part, "x").isValueNode() && !member(part, "x").isNull()) {
                add(text(member(part, "x")), text(member(part, "y")));
            }
            Stream.of("coordinates", "geometries", "points", "paths", "rings")
                    .forEach(name -> collect(member(part, name)));
            line = part.has("paths") || member(part, "type").asText("").matches("(?i).*LineString");
        } else if (part.path(0).isValueNode()) {
            add(text(part.path(0)), text(part.path(1)));
        } else {
            part.forEach(this::collect);
        }
    }

    /** In any letter case. */
    public static JsonNode member(JsonNode object, String name) {
        return object.propertyStream()
                .filter(property -> property.getKey().equalsIgnoreCase(name))
                .map(Map.Entry::getValue)
                .findFirst()
                .orElse(MissingNode.getInstance());
    }

    public static String text(JsonNode value) {
        return value.isFloatingPointNumber() ? Checks.plain(value.doubleValue()) : value.asText("");
    }

    /** To about a centimetre, as OpenStreetMap stores them. */
    public static String rounded(double degrees) {
        return Checks.plain(Math.rint(degrees * STEPS_PER_DEGREE) / STEPS_PER_DEGREE);
    }

    public void add(String x, String y) {
        boolean numbers = NUMBER.matcher(x).matches() && NUMBER.matcher(y).matches();
        if (asWritten.isEmpty() || (readable && !numbers)) {
            asWritten = List.of(x, y);
        }
        readable &= numbers;
        if (numbers) {
            xs.accept(Double.parseDouble(x));
            ys.accept(Double.parseDouble(y));
        }
    }

    public void add(double x, double y) {
        add(Checks.plain(x), Checks.plain(y));
    }

    public void markAsLine() {
        line = true;
    }

    public boolean isEmpty() {
        return asWritten.isEmpty();
    }

    /** The longitude and latitude of the middle. The shape must not be empty. */
    public List<String> centre(Projection projection) {
        if (!readable || (xs.getCount() == 1 && projection.equals(Projection.NONE))) {
            return asWritten;
        }
        double[] centre = projection.toDegrees((xs.getMin() + xs.getMax()) / 2, (ys.getMin() + ys.getMax()) / 2);
        return List.of(rounded(centre[0]), rounded(centre[1]));
    }

    /** From corner to corner; 0 for a point or an area. */
    public double lineMeters(Projection projection) {
        if (!line || !readable || isEmpty()) {
            return 0;
        }
        double[] from = projection.toDegrees(xs.getMin(), ys.getMin());
        double[] to = projection.toDegrees(xs.getMax(), ys.getMax());
        return Stream.of(from, to).allMatch(corner -> Math.abs(corner[0]) <= 180 && Math.abs(corner[1]) <= 90)
                ? new Position(from[1], from[0]).metersTo(new Position(to[1], to[0]))
                : 0;
    }
}
