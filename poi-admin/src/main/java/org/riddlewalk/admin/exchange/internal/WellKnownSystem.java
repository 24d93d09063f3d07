package org.riddlewalk.admin.exchange.internal;

import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.riddlewalk.domain.input.Checks;

/** Reads a coordinate system from well-known text. Esri's .prj files give no code, only parameters, which proj4j cannot read. */
final class WellKnownSystem {
    private static final Properties DATUMS = WordLists.load("datums.properties");
    private static final String NUMBER = "\\s*,\\s*(-?\\d+\\.?\\d*(?:e[-+]?\\d+)?)";
    private static final String CODE = "(?:authority|id)\\[\"epsg\"\\s*,\\s*\"?(\\d+)\"?\\s*]\\s*]\\s*$";

    private static final Map<String, String> METHODS = Map.of(
            "transverse_mercator", "tmerc",
            "gauss_kruger", "tmerc",
            "lambert_conformal_conic", "lcc",
            "lambert_azimuthal_equal_area", "laea",
            "albers", "aea",
            "albers_conic_equal_area", "aea",
            "double_stereographic", "sterea",
            "oblique_stereographic", "sterea",
            "cassini", "cass",
            "hotine_oblique_mercator_azimuth_center", "somerc");

    private static final Map<String, String> PARAMETERS = Map.of(
            "central_meridian", "lon_0",
            "longitude_of_center", "lon_0",
            "latitude_of_origin", "lat_0",
            "latitude_of_center", "lat_0",
            "standard_parallel_1", "lat_1",
            "standard_parallel_2", "lat_2",
            "scale_factor", "k_0",
            "false_easting", "x_0",
            "false_northing", "y_0");

    private final String text;
    private final String name;

    private WellKnownSystem(String declaration) {
        text = declaration.toLowerCase(Locale.ROOT);
        String[] quoted = declaration.split("\"", 3);
        name = quoted.length > 1 ? quoted[1] : declaration;
    }

    static Projection read(String declaration) {
        return new WellKnownSystem(declaration).projection();
    }

    private Projection projection() {
        String method = last("projection\\[\"([^\"]*?)(?:_[12]sp)?\"").orElse("");
        Optional<String> code = last(CODE);
        if (code.isPresent()) {
            return Projection.of(code.get());
        }
        if (method.equals("mercator_auxiliary_sphere")) {
            return Projection.of("3857");
        }
        if (method.equals("krovak")) {
            return Projection.of("5514");
        }
        if (number("primem\\[\"[^\"]*\"", 0) != 0) {
            throw Projection.unknown(name);
        }
        if (text.stripLeading().startsWith("geog")) {
            return datum().contains("+towgs84=0,0,0")
                    ? Projection.NONE
                    : Projection.of(name, "+proj=longlat" + datum());
        }
        // Only the Swiss and Hungarian kind of oblique Mercator, which runs due east, is known.
        if (!METHODS.containsKey(method) || number("\"azimuth\"", 90) != 90) {
            throw Projection.unknown(name);
        }
        return Projection.of(name, "+proj=" + METHODS.get(method) + parameters() + datum());
    }

    private String parameters() {
        double unitMeters = number("unit\\[\"[^\"]*\"", 1);
        Map<String, Double> values = new TreeMap<>(Map.of("to_meter", unitMeters));
        PARAMETERS.forEach((theirs, ours) -> last('"' + theirs + '"' + NUMBER)
                .map(Double::parseDouble)
                .ifPresent(value -> values.put(ours, theirs.startsWith("false") ? value * unitMeters : value)));
        // A cone with one standard parallel touches at its origin.
        values.putIfAbsent("lat_1", values.getOrDefault("lat_0", 0.0));
        values.putIfAbsent("lat_2", values.get("lat_1"));
        return values.entrySet().stream()
                .map(value -> " +" + value.getKey() + "=" + Checks.plain(value.getValue()))
                .collect(Collectors.joining());
    }

    /** An unknown shift is refused, since it would put every place up to some hundred metres off. */
    private String datum() {
        String datum = last("datum\\[\"(?:d_)?([^\"]*)\"").orElse("").replaceAll("[^a-z0-9+]", "");
        if (DATUMS.containsKey(datum)) {
            return Stream.of(Projection.SYSTEMS
                            .createFromName("EPSG:" + DATUMS.getProperty(datum))
                            .getParameters())
                    .filter(parameter -> !parameter.startsWith("+proj"))
                    .collect(Collectors.joining(" ", " ", ""));
        }
        // Modern datums share this ellipsoid's radius, and agree to about a metre.
        if (number("(?:spheroid|ellipsoid)\\[\"[^\"]*\"", 0) == 6_378_137) {
            return " +ellps=GRS80 +towgs84=0,0,0";
        }
        throw Projection.unknown(name);
    }

    private double number(String after, double otherwise) {
        return last(after + NUMBER).map(Double::parseDouble).orElse(otherwise);
    }

    private Optional<String> last(String pattern) {
        return Pattern.compile(pattern)
                .matcher(text)
                .results()
                .map(found -> found.group(1))
                .reduce((a, b) -> b);
    }
}
