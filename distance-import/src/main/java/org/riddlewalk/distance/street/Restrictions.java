package org.riddlewalk.distance.street;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.riddlewalk.domain.distance.internal.Closure;
import org.riddlewalk.domain.distance.internal.Restriction;

/** A graph's restrictions, and in the same order what each of them closes. */
record Restrictions(List<Restriction> all, List<Closed> effects) {
    static Restrictions of(StreetGraph graph, List<Closure> closures) {
        Map<Restriction, Closed> effects = new LinkedHashMap<>(Closed.byHours(graph));
        closures.forEach(closure -> effects.put(closure, Closed.by(closure, graph)));
        return new Restrictions(List.copyOf(effects.keySet()), List.copyOf(effects.values()));
    }
}
