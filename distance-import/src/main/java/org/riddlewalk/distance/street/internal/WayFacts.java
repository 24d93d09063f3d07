package org.riddlewalk.distance.street.internal;

import org.jspecify.annotations.Nullable;
import org.riddlewalk.domain.distance.internal.WayHours;
import org.riddlewalk.domain.distance.internal.WayKind;

/**
 * What a graph keeps of an edge or a square, besides its shape and cost.
 *
 * @param name empty if it has none
 */
public record WayFacts(
        String name,
        WayKind kind,
        Footing footing,
        @Nullable WayHours hours) {
    public WayFacts withFooting(Footing other) {
        return new WayFacts(name, kind, other, hours);
    }
}
