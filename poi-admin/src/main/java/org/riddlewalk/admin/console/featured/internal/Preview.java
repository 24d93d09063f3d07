package org.riddlewalk.admin.console.featured.internal;

import java.io.Serializable;
import java.util.List;
import java.util.Map;
import org.riddlewalk.domain.geo.Position;

/**
 * A featured tour as a walker who sets out at one time gets it.
 *
 * @param summary its figures; empty if there is no tour
 * @param faults what is wrong with a fixed stop, by its POI's id
 * @param notes what else the editor should know
 * @param reordered whether the planner takes the fixed stops in another order
 */
public record Preview(
        String summary,
        List<Visit> visits,
        Map<String, String> faults,
        List<String> notes,
        boolean reordered,
        List<Position> path)
        implements Serializable {

    /** {@code standIn} is true for a stop that the planner has added to fixed ones. */
    public record Visit(String poiId, String name, String clock, Position position, boolean standIn)
            implements Serializable {}

    static Preview none(String why, Map<String, String> faults) {
        return new Preview("", List.of(), faults, List.of(why), false, List.of());
    }
}
