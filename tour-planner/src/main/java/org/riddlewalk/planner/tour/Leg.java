package org.riddlewalk.planner.tour;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.riddlewalk.domain.distance.internal.Trail;
import org.riddlewalk.domain.geo.Position;
import org.riddlewalk.planner.tour.internal.PassedSight;
import org.riddlewalk.planner.tour.internal.PossibleClosure;

/**
 * The walk between two points of a tour. The path is empty unless geometry was asked for.
 *
 * @param trail for the server's own use; null where the streets are not ours
 * @param closures for the server's own use
 * @param passes for the server's own use
 */
public record Leg(
        int meters,
        double minutes,
        List<Position> path,
        @Nullable Trail trail,
        List<PossibleClosure> closures,
        List<PassedSight> passes) {
    public Leg(int meters, double minutes, List<Position> path) {
        this(meters, minutes, path, null, List.of(), List.of());
    }
}
