package org.riddlewalk.domain.city;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Event;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.LockModeType;
import jakarta.persistence.PersistenceContext;
import jakarta.transaction.Transactional;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.riddlewalk.domain.input.Checks;
import org.riddlewalk.domain.input.InvalidInputException;
import org.riddlewalk.domain.input.NotFoundException;
import org.riddlewalk.domain.store.CreationLock;

/** The stored cities. */
@ApplicationScoped
@Transactional
public class Cities {
    @PersistenceContext
    EntityManager entities;

    @Inject
    Event<CityChanged> changes;

    @Inject
    CreationLock creationLock;

    public List<City> all() {
        return entities.createQuery("from CityRow order by name, id", CityRow.class).getResultList().stream()
                .map(CityRow::toCity)
                .toList();
    }

    public City get(String id) {
        return Optional.ofNullable(entities.find(CityRow.class, id))
                .map(CityRow::toCity)
                .orElseThrow(() -> unknown(id, all().stream().map(City::id).toList()));
    }

    /** Refuses an id that a city has already. */
    public void create(City city) {
        change(city.id(), holder -> {
            if (holder.isPresent()) {
                throw new InvalidInputException(
                        "city",
                        "The id %s belongs to %s; give the new city another."
                                .formatted(Checks.quote(city.id()), holder.get().name()));
            }
            return city;
        });
    }

    /** Saves what {@code change} makes of the city as it is now, and says whether the city is new. */
    public boolean change(String id, Function<Optional<City>, City> change) {
        Optional<City> stored = locked(id).or(() -> {
            // A city that is not there yet has no row to lock.
            creationLock.hold();
            return locked(id);
        });
        save(change.apply(stored));
        return stored.isEmpty();
    }

    /** Saves the settings only if the stored ones are still {@code seen}, and says whether it did. */
    public boolean replace(City seen, City city) {
        boolean untouched = locked(seen.id()).equals(Optional.of(seen));
        if (untouched) {
            save(city);
        }
        return untouched;
    }

    /** Creates the city or replaces its settings. */
    public void save(City city) {
        CityRow row = Objects.requireNonNullElseGet(entities.find(CityRow.class, city.id()), CityRow::new);
        row.set(city);
        entities.persist(row);
        entities.flush();
        beginChange(city.id());
    }

    /**
     * Call this first in a transaction that changes the city's catalogue or distances. It holds off other writers to
     * the city until the commit, after which tours see the change.
     */
    @Transactional(Transactional.TxType.MANDATORY)
    public void beginChange(String id) {
        int found = entities.createNativeQuery("update city set revision = revision + 1 where id = ?")
                .setParameter(1, id)
                .executeUpdate();
        if (found == 0) {
            throw unknown(id, all().stream().map(City::id).toList());
        }
        changes.fire(new CityChanged(id));
    }

    /** Holds off other writers to the city until the commit, for work that leaves its tours as they are. */
    @Transactional(Transactional.TxType.MANDATORY)
    public void lock(String id) {
        locked(id);
    }

    private Optional<City> locked(String id) {
        return Optional.ofNullable(entities.find(CityRow.class, id, LockModeType.PESSIMISTIC_WRITE))
                .map(CityRow::toCity);
    }

    /** Whether there is a city, or has been one that is now deleted. */
    public boolean everHadOne() {
        return !entities.createQuery("select id from Revision", Long.class)
                .setMaxResults(1)
                .getResultList()
                .isEmpty();
    }

    /** By city id, a number that grows with every change. */
    public Map<String, Long> revisions() {
        return entities.createQuery("select id, revision from CityRow", Object[].class).getResultList().stream()
                .collect(Collectors.toMap(row -> (String) row[0], row -> (Long) row[1]));
    }

    public static NotFoundException unknown(String id, Collection<String> known) {
        String cure = known.isEmpty() ? "none has been created yet" : "choose from: " + String.join(", ", known);
        return new NotFoundException("There is no city %s; %s.".formatted(Checks.quote(id), cure));
    }
}
