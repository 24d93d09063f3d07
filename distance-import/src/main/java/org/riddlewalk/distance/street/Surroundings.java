package org.riddlewalk.distance.street;

import java.util.List;
import org.riddlewalk.distance.street.internal.Footing;
import org.riddlewalk.distance.street.internal.Square;
import org.riddlewalk.distance.street.internal.WayFacts;
import org.riddlewalk.domain.distance.internal.MapFeature;
import org.riddlewalk.domain.distance.internal.WayKind;

/**
 * What a graph knows besides its edges' shapes and costs.
 *
 * @param ways edges refer to these by number
 */
record Surroundings(List<WayFacts> ways, List<Square> squares, List<MapFeature> features) {
    /** For a graph of format 1, whose edges tell only whether a walk may begin on them. */
    static final Surroundings UNKNOWN = new Surroundings(
            List.of(
                    new WayFacts("", WayKind.STREET, Footing.NONE, null),
                    new WayFacts("", WayKind.STREET, Footing.GROUND, null)),
            List.of(),
            List.of());
}
