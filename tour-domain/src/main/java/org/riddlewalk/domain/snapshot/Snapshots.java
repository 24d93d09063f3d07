package org.riddlewalk.domain.snapshot;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import jakarta.enterprise.event.Startup;
import jakarta.enterprise.event.TransactionPhase;
import jakarta.inject.Inject;
import java.time.Duration;
import java.time.Instant;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.riddlewalk.domain.city.Cities;
import org.riddlewalk.domain.city.CityChanged;
import org.riddlewalk.domain.internal.CityNotLoaded;
import org.riddlewalk.domain.internal.Heap;
import org.riddlewalk.domain.store.Ticker;

/** The current snapshot of every city. Reading one takes no lock and touches no database. */
@ApplicationScoped
public class Snapshots {
    private static final Logger LOG = Logger.getLogger(Snapshots.class.getName());

    private static final Duration SHORTAGE_PAUSE = Duration.ofSeconds(30);

    private final Set<String> failing = ConcurrentHashMap.newKeySet();
    private final Map<String, CitySnapshot> byCity = new ConcurrentHashMap<>();
    private final Map<String, Long> loadedRevisions = new HashMap<>();
    private final Map<String, Shortage> tooLarge = new ConcurrentHashMap<>();
    private volatile boolean ready;

    /** Why a city did not fit in the heap, and until when it is left alone: finding out stops every thread for a moment. */
    private record Shortage(Heap.Shortage cause, long revision, Instant retryAt) {}

    @Inject
    SnapshotLoader loader;

    @Inject
    Ticker ticker;

    public CitySnapshot of(String cityId) {
        CitySnapshot snapshot = byCity.get(cityId);
        if (snapshot == null) {
            Shortage shortage = tooLarge.get(cityId);
            if (shortage != null) {
                throw new CityNotLoaded(cityId, shortage.cause());
            }
            if (failing.contains(cityId)) {
                throw new IllegalStateException("The city %s could not be loaded.".formatted(cityId));
            }
            throw Cities.unknown(cityId, new TreeSet<>(byCity.keySet()));
        }
        return snapshot;
    }

    public List<CitySnapshot> all() {
        return byCity.values().stream()
                .sorted(Comparator.comparing(snapshot -> snapshot.city().name()))
                .toList();
    }

    /** Whether the stored cities have been loaded, and none was left out for lack of memory. */
    public boolean ready() {
        return ready && tooLarge.isEmpty();
    }

    /**
     * Swaps in a new snapshot for each city that has changed since its last one. It never fails, because its caller's
     * change is stored by now, and the next poll makes up for it.
     */
    public void refresh() {
        try {
            poll();
        } catch (RuntimeException e) {
            LOG.log(Level.FINE, "The snapshots are left to the next poll.", e);
        }
    }

    private synchronized void poll() {
        Map<String, Long> revisions = loader.revisions();
        byCity.keySet().retainAll(revisions.keySet());
        loadedRevisions.keySet().retainAll(revisions.keySet());
        failing.retainAll(revisions.keySet());
        tooLarge.keySet().retainAll(revisions.keySet());
        revisions.forEach((cityId, revision) -> {
            Shortage shortage = tooLarge.get(cityId);
            boolean pausing = shortage != null
                    && shortage.revision() == revision
                    && Instant.now().isBefore(shortage.retryAt());
            if (!revision.equals(loadedRevisions.get(cityId)) && !pausing) {
                load(cityId, revision);
            }
        });
        ready = true;
    }

    /** A city that cannot be loaded keeps its last snapshot, and holds up no other. */
    private void load(String cityId, long revision) {
        try {
            byCity.put(cityId, loader.load(cityId));
            loadedRevisions.put(cityId, revision);
            tooLarge.remove(cityId);
            if (failing.remove(cityId)) {
                LOG.info(() -> "The city %s is up to date again.".formatted(cityId));
            }
        } catch (Heap.Shortage e) {
            tooLarge.put(cityId, new Shortage(e, revision, Instant.now().plus(SHORTAGE_PAUSE)));
            if (byCity.remove(cityId) != null) {
                // The new distances may fit in place of the old ones, though not beside them.
                loader.keepDistancesOf(byCity.keySet());
                load(cityId, revision);
            } else if (failing.add(cityId)) {
                LOG.severe(e.getMessage());
            }
        } catch (RuntimeException e) {
            if (failing.add(cityId)) {
                LOG.log(
                        Level.WARNING,
                        e,
                        () -> "Loading the city %s fails, and is tried again every second.".formatted(cityId));
            }
        }
    }

    void started(@Observes Startup event) {
        poll();
        ticker.everySecond("Following the database's changes", this::poll);
    }

    /** Runs before the writer's call returns, so that whoever made a change sees it in the next tour. */
    void changed(@Observes(during = TransactionPhase.AFTER_SUCCESS) CityChanged event) {
        refresh();
    }
}
