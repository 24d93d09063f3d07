package org.riddlewalk.distance.osm;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;

/**
 * Decides which ways a gate lies across. Between two ways that is both. Mappers also put it on the node where a path leaves a
 * street, and then it must not cut the street.
 */
final class Gates {
    private final Map<Integer, Walkway> gates = new HashMap<>();
    private final Map<Integer, List<Visit>> visits = new HashMap<>();

    private record Visit(Run run, boolean ends) {}

    Gates(Nodes nodes, List<Run> runs, GateRules rules) {
        for (Run run : runs) {
            for (int i = 0; i < run.nodes.length; i++) {
                int node = run.nodes[i];
                Map<String, String> tags = nodes.tagsOf(node);
                Optional<Walkway> gate = tags.isEmpty() ? Optional.empty() : rules.of(new Tags(tags));
                if (gate.isPresent()) {
                    gates.put(node, gate.get());
                    visits.computeIfAbsent(node, unused -> new ArrayList<>()).add(new Visit(run, run.endsAt(i)));
                }
            }
        }
    }

    /** The gate that a walk along the run passes at this node, if any. */
    Optional<Walkway> across(Run run, int node) {
        List<Visit> there = visits.getOrDefault(node, List.of());
        int sides = there.stream().mapToInt(visit -> visit.ends ? 1 : 2).sum();
        Predicate<Visit> spared = visit -> false;
        if (sides > 2) {
            boolean roadAndPath =
                    there.stream().map(visit -> visit.run.isRoad()).distinct().count() > 1;
            boolean sideWay = there.stream().map(Visit::ends).distinct().count() > 1;
            spared = visit -> roadAndPath ? visit.run.isRoad() : sideWay && !visit.ends;
        }
        return there.stream().filter(visit -> visit.run == run).noneMatch(spared)
                ? Optional.ofNullable(gates.get(node))
                : Optional.empty();
    }
}
