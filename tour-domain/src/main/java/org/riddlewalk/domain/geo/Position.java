package org.riddlewalk.domain.geo;

import java.io.Serializable;
import org.riddlewalk.domain.input.Checks;

/** A point in WGS 84 degrees. */
public record Position(double lat, double lon) implements Serializable {
    /** The length of one degree of latitude, on a sphere of radius 6,371 km. */
    public static final double METERS_PER_DEGREE = 6_371_000 * Math.PI / 180;

    public Position {
        Checks.range("lat", lat, -90, 90);
        Checks.range("lon", lon, -180, 180);
    }

    /** The straight line on the local plane, which within a city is right to well under 0.1 %. */
    public double metersTo(Position other) {
        double north = other.lat - lat;
        double east = (other.lon - lon) * StrictMath.cos(Math.toRadians((lat + other.lat) / 2));
        return Math.sqrt(north * north + east * east) * METERS_PER_DEGREE;
    }

    public Position moved(double northMeters, double eastMeters) {
        double newLat = lat + northMeters / METERS_PER_DEGREE;
        double newLon = lon + eastMeters / METERS_PER_DEGREE / StrictMath.cos(Math.toRadians(lat));
        return new Position(Math.max(-90, Math.min(90, newLat)), Math.max(-180, Math.min(180, newLon)));
    }
}
