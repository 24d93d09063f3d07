package org.riddlewalk.planner.request;

import java.util.LinkedHashSet;
import java.util.List;
import org.riddlewalk.domain.input.Checks;

/**
 * Where a walker stands who replans on the way. Both lists hold riddle ids.
 *
 * @param remaining the rest of the plan, in order; empty to plan afresh
 */
public record Progress(List<String> visited, List<String> remaining) {
    public Progress {
        visited = List.copyOf(new LinkedHashSet<>(visited));
        remaining = Checks.atMost("remaining", remaining, 100);
    }
}
