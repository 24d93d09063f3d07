package org.riddlewalk.distance.osm;

import com.graphhopper.util.PointList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.locationtech.jts.algorithm.RayCrossingCounter;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Location;
import org.locationtech.jts.index.strtree.STRtree;

/** The outlines of parks. Coordinates are longitude, then latitude. */
final class Parks {
    private static final Set<String> KINDS = Set.of("park", "garden");

    /** Outer and inner lines in any order: a point is inside if a ray from it crosses an odd number. */
    private record Outline(List<Coordinate[]> lines) {
        boolean holds(Coordinate point) {
            RayCrossingCounter crossings = new RayCrossingCounter(point);
            for (Coordinate[] line : lines) {
                for (int i = 1; i < line.length; i++) {
                    crossings.countSegment(line[i - 1], line[i]);
                }
            }
            return crossings.getLocation() == Location.INTERIOR;
        }
    }

    private final STRtree outlines = new STRtree();

    static boolean isPark(Map<String, String> tags) {
        return KINDS.contains(tags.getOrDefault("leisure", ""));
    }

    /** Lines that do not close are ignored: they have no inside. */
    void add(List<Coordinate[]> lines) {
        Set<Coordinate> looseEnds = new HashSet<>();
        Envelope box = new Envelope();
        for (Coordinate[] line : lines) {
            for (Coordinate end : List.of(line[0], line[line.length - 1])) {
                if (!looseEnds.remove(end)) {
                    looseEnds.add(end);
                }
            }
            for (Coordinate point : line) {
                box.expandToInclude(point);
            }
        }
        if (looseEnds.isEmpty()) {
            outlines.insert(box, new Outline(lines));
        }
    }

    /** Goes by the middle of each straight piece. */
    boolean holdMostOf(PointList line) {
        int inside = 0;
        for (int i = 1; i < line.size(); i++) {
            Coordinate middle = new Coordinate(
                    (line.getLon(i - 1) + line.getLon(i)) / 2, (line.getLat(i - 1) + line.getLat(i)) / 2);
            List<?> near = outlines.query(new Envelope(middle));
            inside += near.stream().anyMatch(outline -> ((Outline) outline).holds(middle)) ? 1 : 0;
        }
        return 2 * inside > line.size() - 1;
    }
}
