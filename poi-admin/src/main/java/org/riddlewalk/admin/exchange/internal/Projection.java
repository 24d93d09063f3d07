package org.riddlewalk.admin.exchange.internal;

import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.locationtech.proj4j.CRSFactory;
import org.locationtech.proj4j.CoordinateReferenceSystem;
import org.locationtech.proj4j.CoordinateTransformFactory;
import org.locationtech.proj4j.ProjCoordinate;
import org.riddlewalk.domain.input.Checks;
import org.riddlewalk.domain.input.InvalidInputException;

/** A coordinate system that a file declares, with the way from it to WGS 84. */
public final class Projection {
    public static final Projection NONE = new Projection("WGS 84", null);

    static final CRSFactory SYSTEMS = new CRSFactory();
    private static final CoordinateReferenceSystem WGS84 =
            SYSTEMS.createFromParameters("WGS 84", "+proj=longlat +datum=WGS84");
    private static final Pattern CODE = Pattern.compile("(?<!\\d)(\\d{4,6})\\D*$");
    private static final Map<String, String> WEB_MERCATOR =
            Map.of("102100", "3857", "102113", "3857", "900913", "3857");

    /** Each look-up searches the whole registry, and a file may name its system in every row. */
    private static final Map<String, Optional<Projection>> BY_CODE = new ConcurrentHashMap<>();

    private static final int MOST_CODES = 200;

    private final String name;
    private final @Nullable CoordinateReferenceSystem system;

    private Projection(String name, @Nullable CoordinateReferenceSystem system) {
        this.name = name;
        this.system = system;
    }

    /** From anything that ends in an EPSG or Esri code, or from well-known text as in a .prj file. */
    public static Projection of(String declaration) {
        if (declaration.contains("[")) {
            return WellKnownSystem.read(declaration);
        }
        if (declaration.matches("(?is)\\s*|.*(CRS:?84h?|WGS ?84)")) {
            return NONE;
        }
        Matcher code = CODE.matcher(declaration);
        if (BY_CODE.size() > MOST_CODES) {
            BY_CODE.clear();
        }
        return (code.find() ? BY_CODE.computeIfAbsent(code.group(1), Projection::lookUp) : Optional.<Projection>empty())
                .orElseThrow(() -> unknown(declaration));
    }

    static Projection of(String name, String parameters) {
        try {
            return new Projection(name, SYSTEMS.createFromParameters(name, parameters));
        } catch (RuntimeException e) {
            // The library reports what it cannot compute with exceptions of many kinds.
            throw unknown(name);
        }
    }

    private static Optional<Projection> lookUp(String code) {
        if (code.equals("4326")) {
            return Optional.of(NONE);
        }
        String name = (code.length() < 6 || WEB_MERCATOR.containsKey(code) ? "EPSG:" : "ESRI:")
                + WEB_MERCATOR.getOrDefault(code, code);
        try {
            return Optional.of(new Projection(name, SYSTEMS.createFromName(name)));
        } catch (RuntimeException unknown) {
            return Optional.empty();
        }
    }

    static InvalidInputException unknown(String name) {
        return new InvalidInputException(
                "file",
                "The coordinate system %s cannot be converted; export the places as WGS 84 (EPSG:4326), as QGIS does with Export, Save Features As."
                        .formatted(Checks.quote(name)));
    }

    public String name() {
        return name;
    }

    /** Longitude and latitude. What cannot be converted stays as it is, to be refused with its row. */
    public double[] toDegrees(double x, double y) {
        // Converters often leave the old declaration above coordinates that are degrees by now.
        if (system == null || (!system.isGeographic() && Math.abs(x) <= 180 && Math.abs(y) <= 90)) {
            return new double[] {x, y};
        }
        try {
            ProjCoordinate degrees = new CoordinateTransformFactory()
                    .createTransform(system, WGS84)
                    .transform(new ProjCoordinate(x, y), new ProjCoordinate());
            return new double[] {degrees.x, degrees.y};
        } catch (RuntimeException outsideTheSystem) {
            return new double[] {x, y};
        }
    }
}
