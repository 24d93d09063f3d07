package org.riddlewalk.distance.street.internal;

import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.prep.PreparedGeometry;
import org.locationtech.jts.geom.prep.PreparedGeometryFactory;
import org.locationtech.jts.operation.buffer.BufferOp;
import org.locationtech.jts.operation.buffer.BufferParameters;

/** Tells whether one can walk straight from one point of an area to another. */
public final class Sight {
    /** Lets a line run along the outline, and begin on it, whatever the rounding. */
    private static final double LEEWAY_METERS = 0.15;

    private final PreparedGeometry widened;

    public Sight(Geometry area) {
        widened = PreparedGeometryFactory.prepare(grown(area, LEEWAY_METERS));
    }

    /** With sharp corners, which add no points. */
    public static Geometry grown(Geometry shape, double meters) {
        return BufferOp.bufferOp(
                shape, meters, new BufferParameters(1, BufferParameters.CAP_SQUARE, BufferParameters.JOIN_MITRE, 2));
    }

    public boolean holds(Coordinate point) {
        return widened.intersects(Plane.SHAPES.createPoint(point));
    }

    public boolean isClear(Coordinate from, Coordinate to) {
        return from.equals2D(to) || widened.containsProperly(Plane.line(from, to));
    }
}
