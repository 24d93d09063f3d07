package org.riddlewalk.domain.poi.internal;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import jakarta.transaction.Transactional;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.riddlewalk.domain.city.Categories;
import org.riddlewalk.domain.city.Cities;
import org.riddlewalk.domain.city.City;
import org.riddlewalk.domain.input.NotFoundException;
import org.riddlewalk.domain.poi.Poi;
import org.riddlewalk.domain.poi.PoiHistory;
import org.riddlewalk.domain.poi.Pois;
import org.riddlewalk.domain.store.JsonColumn;

/** Takes back one save, bulk action or import, with the categories and languages that it brought. */
@ApplicationScoped
@Transactional
public class Undo {
    @PersistenceContext
    EntityManager entities;

    @Inject
    PoiHistory history;

    @Inject
    Cities cities;

    @Inject
    Categories categories;

    @Inject
    Pois pois;

    /** POIs that have changed since are left as they are, and so is what they use. */
    public PoiHistory.Undone revision(String cityId, long revision) {
        cities.beginChange(cityId);
        if (history.touched(cityId, revision, 1).isEmpty()) {
            throw new NotFoundException(
                    "%s has no change %s; take the importId from the import's answer, or undo it under History."
                            .formatted(cities.get(cityId).name(), revision));
        }
        PoiHistory.Undone undone = history.undo(cityId, revision);
        if (undone.reverted() > 0) {
            entities.createNativeQuery("delete from listed_poi where rev = ?")
                    .setParameter(1, revision)
                    .executeUpdate();
            dropUnusedCategories(cityId, revision);
            dropUnusedLanguages(cityId, revision);
        }
        return undone;
    }

    private void dropUnusedCategories(String cityId, long revision) {
        texts("""
                select code from category_history h where city_id = ? and rev = ? and revtype = 0
                  and not exists (select 1 from riddle r where r.city_id = h.city_id and r.category = h.code)""", cityId, revision).forEach(category -> categories.delete(cityId, category));
    }

    private void dropUnusedLanguages(String cityId, long revision) {
        List<String> after = texts("select languages from city_history where id = ? and rev = ?", cityId, revision);
        List<String> before = texts(
                "select languages from city_history where id = ? and rev < ? order by rev desc", cityId, revision);
        if (after.isEmpty() || before.isEmpty()) {
            return;
        }
        Set<String> unused = new HashSet<>(JsonColumn.list(after.get(0), String.class));
        unused.removeAll(JsonColumn.list(before.get(0), String.class));
        for (Poi poi : pois.of(cityId)) {
            unused.removeAll(poi.texts().keySet());
            poi.riddles().forEach(riddle -> unused.removeAll(riddle.texts().keySet()));
        }
        City city = cities.get(cityId);
        List<String> kept = city.languages().stream()
                .filter(language -> !unused.contains(language))
                .toList();
        if (!kept.isEmpty() && !kept.equals(city.languages())) {
            cities.save(city.withLanguages(kept));
        }
    }

    private List<String> texts(String sql, String cityId, long revision) {
        List<?> rows = entities.createNativeQuery(sql)
                .setParameter(1, cityId)
                .setParameter(2, revision)
                .getResultList();
        return rows.stream().map(String.class::cast).toList();
    }
}
