package org.riddlewalk.domain.distance;

import org.riddlewalk.domain.geo.Position;
import org.riddlewalk.domain.poi.Poi;

/** A POI as a matrix knows it: by its id, at the point that was measured. */
public record Place(String id, Position position) {
    public static Place of(Poi poi) {
        return new Place(poi.id(), poi.walkTarget());
    }
}
