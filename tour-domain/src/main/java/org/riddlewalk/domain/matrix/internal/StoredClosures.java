package org.riddlewalk.domain.matrix.internal;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import jakarta.transaction.Transactional;
import java.time.Instant;
import java.util.List;
import org.riddlewalk.domain.city.Cities;
import org.riddlewalk.domain.distance.internal.Closure;
import org.riddlewalk.domain.input.InvalidInputException;
import org.riddlewalk.domain.input.NotFoundException;
import org.riddlewalk.domain.store.JsonColumn;

/** The ways and areas that operators have closed. */
@ApplicationScoped
@Transactional
public class StoredClosures {
    /** Each is laid over all of the city's streets whenever one of them changes. */
    private static final int MOST = 50;

    @PersistenceContext
    EntityManager entities;

    @Inject
    Cities cities;

    /** Those that have not ended, by their beginning. */
    public List<Closure> of(String cityId) {
        return entities
                .createQuery(
                        "from ClosureRow where cityId = :city and endsAt > :now order by startsAt, id",
                        ClosureRow.class)
                .setParameter("city", cityId)
                .setParameter("now", Instant.now())
                .getResultList()
                .stream()
                .map(ClosureRow::toClosure)
                .toList();
    }

    /** Returns it with its id, and drops those that have ended. */
    public Closure add(String cityId, Closure closure) {
        cities.beginChange(cityId);
        entities.createQuery("delete from ClosureRow where cityId = :city and endsAt <= :now")
                .setParameter("city", cityId)
                .setParameter("now", Instant.now())
                .executeUpdate();
        if (of(cityId).size() >= MOST) {
            throw new InvalidInputException(
                    "closures", "A city can have %s closures; delete one, or join some into an area.".formatted(MOST));
        }
        ClosureRow row = new ClosureRow();
        row.cityId = cityId;
        row.reason = closure.reason();
        row.area = closure.area();
        row.points = JsonColumn.write(closure.points());
        row.startsAt = closure.from();
        row.endsAt = closure.until();
        entities.persist(row);
        return row.toClosure();
    }

    public void delete(String cityId, long id) {
        cities.beginChange(cityId);
        ClosureRow row = entities.find(ClosureRow.class, id);
        if (row == null || !row.cityId.equals(cityId)) {
            throw new NotFoundException("There is no closure %s; it may have ended or been deleted.".formatted(id));
        }
        entities.remove(row);
    }
}
