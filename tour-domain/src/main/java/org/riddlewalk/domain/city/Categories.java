package org.riddlewalk.domain.city;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import jakarta.transaction.Transactional;
import java.util.List;
import org.riddlewalk.domain.input.Checks;
import org.riddlewalk.domain.input.InvalidInputException;
import org.riddlewalk.domain.store.JsonColumn;

/** The stored categories. */
@ApplicationScoped
@Transactional
public class Categories {
    /** The planner keeps categories, difficulties and prominences as the bits of one long. */
    public static final int MAX_PER_CITY = 50;

    @PersistenceContext
    EntityManager entities;

    @Inject
    Cities cities;

    /** In the order in which they were made. */
    public List<Category> of(String cityId) {
        return rows(cityId).stream().map(CategoryRow::toCategory).toList();
    }

    /** Creates the category or replaces its labels and colour. */
    public void save(String cityId, Category category) {
        cities.beginChange(cityId);
        List<CategoryRow> rows = rows(cityId);
        CategoryRow row = rows.stream()
                .filter(known -> known.code.equals(category.id()))
                .findFirst()
                .orElseGet(CategoryRow::new);
        if (!rows.contains(row) && rows.size() >= MAX_PER_CITY) {
            throw new InvalidInputException(
                    "category",
                    "A city can have %s categories; use an existing one in place of %s."
                            .formatted(MAX_PER_CITY, Checks.quote(category.id())));
        }
        row.cityId = cityId;
        row.code = category.id();
        row.labels = JsonColumn.write(category.labels());
        row.colour = category.colour();
        entities.persist(row);
    }

    /** Refuses a category that riddles have, drafts included. */
    public void delete(String cityId, String id) {
        cities.beginChange(cityId);
        long riddles = entities.createQuery(
                        "select count(*) from RiddleRow where cityId = :city and category = :id", Long.class)
                .setParameter("city", cityId)
                .setParameter("id", id)
                .getSingleResult();
        if (riddles > 0) {
            throw new InvalidInputException(
                    "category",
                    "The category %s has %s; first recategorise or delete %s under Places."
                            .formatted(
                                    Checks.quote(id),
                                    riddles == 1 ? "1 riddle" : riddles + " riddles",
                                    riddles == 1 ? "it" : "them"));
        }
        rows(cityId).stream().filter(row -> row.code.equals(id)).forEach(entities::remove);
    }

    private List<CategoryRow> rows(String cityId) {
        return entities.createQuery("from CategoryRow where cityId = :city order by id", CategoryRow.class)
                .setParameter("city", cityId)
                .getResultList();
    }
}
