package org.riddlewalk.domain.poi;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import jakarta.transaction.Transactional;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.riddlewalk.domain.city.Categories;
import org.riddlewalk.domain.city.Category;
import org.riddlewalk.domain.city.Cities;
import org.riddlewalk.domain.input.Checks;
import org.riddlewalk.domain.input.InvalidInputException;
import org.riddlewalk.domain.riddle.Riddle;

/** The stored POIs with their riddles. */
@ApplicationScoped
@Transactional
public class Pois {
    /** The matrix grows with the square of this: 200 MB at the limit. */
    public static final int MAX_PER_CITY = 10_000;

    @PersistenceContext
    EntityManager entities;

    @Inject
    Cities cities;

    @Inject
    Categories categories;

    /** Drafts included, ordered by id. */
    public List<Poi> of(String cityId) {
        return entities
                .createQuery("from PoiRow p left join fetch p.riddles where p.cityId = :city", PoiRow.class)
                .setParameter("city", cityId)
                .getResultList()
                .stream()
                .map(PoiRow::toPoi)
                .sorted(Comparator.comparing(Poi::id))
                .toList();
    }

    /** Creates or replaces each POI, by id: all of them, or none. */
    public void save(String cityId, Collection<Poi> pois) {
        cities.beginChange(cityId);
        checkCategories(cityId, pois);
        checkRiddleIds(cityId, pois);
        Map<String, PoiRow> rows = rows(cityId, pois.stream().map(Poi::id).toList());
        checkCount(count(cityId) + pois.size() - rows.size());
        for (Poi poi : pois) {
            PoiRow row = rows.get(poi.id());
            if (row == null) {
                row = new PoiRow();
                row.cityId = cityId;
                row.set(poi);
                entities.persist(row);
            } else if (!row.toPoi().equals(poi)) {
                row.set(poi);
            }
        }
    }

    /** Refuses a number of POIs that a city cannot have. */
    public static void checkCount(long total) {
        if (total > MAX_PER_CITY) {
            throw new InvalidInputException(
                    "pois",
                    "That would make %s POIs, and a city can have %s; delete some, or split the city."
                            .formatted(total, MAX_PER_CITY));
        }
    }

    private long count(String cityId) {
        return entities.createQuery("select count(*) from PoiRow where cityId = :city", Long.class)
                .setParameter("city", cityId)
                .getSingleResult();
    }

    private Map<String, PoiRow> rows(String cityId, List<String> ids) {
        return entities
                .createQuery(
                        "from PoiRow p left join fetch p.riddles where p.cityId = :city and p.code in :ids",
                        PoiRow.class)
                .setParameter("city", cityId)
                .setParameter("ids", ids)
                .getResultList()
                .stream()
                .collect(Collectors.toMap(row -> row.code, row -> row));
    }

    private void checkCategories(String cityId, Collection<Poi> pois) {
        List<String> known = categories.of(cityId).stream().map(Category::id).toList();
        for (Poi poi : pois) {
            for (Riddle riddle : poi.riddles()) {
                if (!known.contains(riddle.category())) {
                    throw Checks.unknown("category", riddle.category(), known);
                }
            }
        }
    }

    private void checkRiddleIds(String cityId, Collection<Poi> pois) {
        Map<String, String> owners = new HashMap<>();
        entities.createQuery("select code, poi.code from RiddleRow where cityId = :city", Object[].class)
                .setParameter("city", cityId)
                .getResultList()
                .forEach(row -> owners.put((String) row[0], (String) row[1]));
        for (Poi poi : pois) {
            for (Riddle riddle : poi.riddles()) {
                String owner = owners.putIfAbsent(riddle.id(), poi.id());
                if (owner != null && !owner.equals(poi.id())) {
                    throw new InvalidInputException(
                            "riddle_id",
                            "The riddle id %s belongs to the POI %s; give this riddle another."
                                    .formatted(Checks.quote(riddle.id()), Checks.quote(owner)));
                }
            }
        }
    }
}
