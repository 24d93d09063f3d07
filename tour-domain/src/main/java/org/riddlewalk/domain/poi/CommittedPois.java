package org.riddlewalk.domain.poi;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import jakarta.transaction.Transactional;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;

/** Remembers each city's POIs, so that after an edit only the edited ones are read again. */
@ApplicationScoped
public class CommittedPois {
    private final Map<String, Map<Edition, Poi>> byCity = new ConcurrentHashMap<>();

    @PersistenceContext
    EntityManager entities;

    @Inject
    Pois pois;

    private record Edition(long row, long number) {}

    /** As {@link Pois#of}. In a transaction of its own, because an edition that is rolled back is given out again. */
    @Transactional(Transactional.TxType.REQUIRES_NEW)
    public List<Poi> of(String cityId) {
        Map<Edition, Poi> known = byCity.getOrDefault(cityId, Map.of());
        Map<Edition, Poi> current = new HashMap<>();
        List<String> changed = new ArrayList<>();
        for (Object[] row : entities.createQuery(
                        "select id, edition, code from PoiRow where cityId = :city", Object[].class)
                .setParameter("city", cityId)
                .getResultList()) {
            Edition edition = new Edition((Long) row[0], (Long) row[1]);
            Poi poi = known.get(edition);
            if (poi == null) {
                changed.add((String) row[2]);
            } else {
                current.put(edition, poi);
            }
        }
        Consumer<PoiRow> keep = row -> current.put(new Edition(row.id, row.edition), row.toPoi());
        if (current.isEmpty()) {
            pois.allRows(cityId).forEach(keep);
        } else {
            pois.inBatches(changed, batch -> pois.rows(cityId, batch).values().forEach(keep));
        }
        byCity.put(cityId, current);
        return current.values().stream().sorted(Comparator.comparing(Poi::id)).toList();
    }

    /** Forgets all other cities. */
    public void keepOnly(Set<String> cityIds) {
        byCity.keySet().retainAll(cityIds);
    }
}
