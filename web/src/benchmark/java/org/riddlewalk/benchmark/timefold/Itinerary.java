package org.riddlewalk.benchmark.timefold;

import ai.timefold.solver.core.api.domain.entity.PlanningEntity;
import ai.timefold.solver.core.api.domain.variable.PlanningListVariable;
import java.util.ArrayList;
import java.util.List;

/** The one planning entity: the stops in order. Most candidates stay unassigned. */
@PlanningEntity
public class Itinerary {
    static final String VARIABLE = "stops";

    @PlanningListVariable(allowsUnassignedValues = true)
    List<Visit> stops = new ArrayList<>();

    int[] route() {
        return stops.stream().mapToInt(visit -> visit.node).toArray();
    }
}
