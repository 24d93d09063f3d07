package org.riddlewalk.domain.snapshot;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import jakarta.enterprise.event.Startup;
import jakarta.enterprise.event.TransactionPhase;
import jakarta.inject.Inject;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import org.riddlewalk.domain.city.Cities;
import org.riddlewalk.domain.city.CityChanged;

/** The current snapshot of every city. Reading one takes no lock and touches no database. */
@ApplicationScoped
public class Snapshots {
    private final Map<String, CitySnapshot> byCity = new ConcurrentHashMap<>();
    private final Map<String, Long> loadedRevisions = new HashMap<>();
    private volatile boolean ready;

    @Inject
    SnapshotLoader loader;

    public CitySnapshot of(String cityId) {
        CitySnapshot snapshot = byCity.get(cityId);
        if (snapshot == null) {
            throw Cities.unknown(cityId, new TreeSet<>(byCity.keySet()));
        }
        return snapshot;
    }

    public List<CitySnapshot> all() {
        return byCity.values().stream()
                .sorted(Comparator.comparing(snapshot -> snapshot.city().name()))
                .toList();
    }

    /** Whether the stored cities have been loaded. */
    public boolean ready() {
        return ready;
    }

    /** Swaps in a new snapshot for each city that has changed since its last one. */
    public synchronized void refresh() {
        Map<String, Long> revisions = loader.revisions();
        revisions.forEach((cityId, revision) -> {
            if (!revision.equals(loadedRevisions.get(cityId))) {
                byCity.put(cityId, loader.load(cityId));
                loadedRevisions.put(cityId, revision);
            }
        });
        byCity.keySet().retainAll(revisions.keySet());
        loadedRevisions.keySet().retainAll(revisions.keySet());
        ready = true;
    }

    void started(@Observes Startup event) {
        refresh();
    }

    /** Runs before the writer's call returns, so that whoever made a change sees it in the next tour. */
    void changed(@Observes(during = TransactionPhase.AFTER_SUCCESS) CityChanged event) {
        refresh();
    }
}
