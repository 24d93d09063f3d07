package org.riddlewalk.domain.featured.internal;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import jakarta.transaction.Transactional;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.riddlewalk.domain.city.Cities;
import org.riddlewalk.domain.input.InvalidInputException;
import org.riddlewalk.domain.store.JsonColumn;

/** The stored featured tours. */
@ApplicationScoped
@Transactional
public class FeaturedTours {
    private static final int MAX_PER_CITY = 50;

    @PersistenceContext
    EntityManager entities;

    @Inject
    Cities cities;

    /** By id. */
    public List<FeaturedTour> of(String cityId) {
        List<?> rows = entities.createNativeQuery("select tour from featured_tour where city_id = ?")
                .setParameter(1, cityId)
                .getResultList();
        return rows.stream()
                .map(json -> JsonColumn.read((String) json, FeaturedTour.class))
                .sorted(Comparator.comparing(FeaturedTour::id))
                .toList();
    }

    public Optional<FeaturedTour> find(String cityId, String id) {
        return of(cityId).stream().filter(tour -> tour.id().equals(id)).findFirst();
    }

    /** Returns the tour as stored: its id gains a number if another tour has it. */
    public FeaturedTour create(String cityId, FeaturedTour tour) {
        cities.beginChange(cityId);
        List<String> taken = of(cityId).stream().map(FeaturedTour::id).toList();
        if (taken.size() >= MAX_PER_CITY) {
            throw new InvalidInputException(
                    "tours", "A city can have %s featured tours; delete one first.".formatted(MAX_PER_CITY));
        }
        FeaturedTour created = tour;
        for (int number = 2; taken.contains(created.id()); number++) {
            created = tour.withId(tour.id() + "-" + number);
        }
        insert(cityId, created);
        return created;
    }

    /** Saves the tour only if what is stored under its id is still {@code seen}, and says whether it did. */
    public boolean replace(String cityId, FeaturedTour seen, FeaturedTour tour) {
        cities.beginChange(cityId);
        boolean untouched = find(cityId, tour.id()).equals(Optional.of(seen));
        if (untouched) {
            remove(cityId, tour.id());
            insert(cityId, tour);
        }
        return untouched;
    }

    public void delete(String cityId, String id) {
        cities.beginChange(cityId);
        remove(cityId, id);
    }

    private void remove(String cityId, String id) {
        entities.createNativeQuery("delete from featured_tour where city_id = ? and code = ?")
                .setParameter(1, cityId)
                .setParameter(2, id)
                .executeUpdate();
    }

    private void insert(String cityId, FeaturedTour tour) {
        entities.createNativeQuery("insert into featured_tour (city_id, code, tour) values (?, ?, ?)")
                .setParameter(1, cityId)
                .setParameter(2, tour.id())
                .setParameter(3, JsonColumn.write(tour))
                .executeUpdate();
    }
}
