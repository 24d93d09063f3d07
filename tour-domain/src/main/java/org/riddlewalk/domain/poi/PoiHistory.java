package org.riddlewalk.domain.poi;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import jakarta.persistence.Query;
import jakarta.transaction.Transactional;
import java.time.Instant;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.hibernate.Session;
import org.hibernate.envers.AuditReaderFactory;
import org.hibernate.envers.query.AuditEntity;
import org.riddlewalk.domain.city.Categories;
import org.riddlewalk.domain.city.Category;
import org.riddlewalk.domain.city.Cities;
import org.riddlewalk.domain.riddle.Riddle;

/** Reads what Envers has recorded of POIs and their riddles, and puts earlier versions back. */
@ApplicationScoped
@Transactional
public class PoiHistory {
    @PersistenceContext
    EntityManager entities;

    @Inject
    Cities cities;

    @Inject
    Categories categories;

    @Inject
    Pois pois;

    /** One save, bulk action or import, with the number of POIs that it added, changed and deleted. */
    public record ChangeSet(long revision, Instant time, String author, int added, int changed, int deleted) {}

    /** How many POIs were put back, and how many were left because they have changed since. */
    public record Undone(int reverted, int left) {}

    /** The newest first. {@code id} narrows it to one POI; empty means all. */
    public List<ChangeSet> changeSets(String cityId, String id, int first, int size) {
        List<?> rows = inCity(
                        """
                        select r.id, r.made_at_millis, r.author, count(case when revtype = 0 then 1 end),
                            count(case when revtype = 1 then 1 end), count(case when revtype = 2 then 1 end)
                        from poi_history join revision r on r.id = rev where city_id = ?1 and\s"""
                                + (id.isEmpty() ? "code <> ?2" : "code = ?2")
                                + " group by r.id, r.made_at_millis, r.author order by r.id desc",
                        cityId,
                        id)
                .setFirstResult(first)
                .setMaxResults(size)
                .getResultList();
        return rows.stream()
                .map(Object[].class::cast)
                .map(row -> new ChangeSet(
                        ((Number) row[0]).longValue(),
                        Instant.ofEpochMilli(((Number) row[1]).longValue()),
                        (String) row[2],
                        ((Number) row[3]).intValue(),
                        ((Number) row[4]).intValue(),
                        ((Number) row[5]).intValue()))
                .toList();
    }

    /** The ids of the first POIs that the revision touched. */
    public List<String> touched(String cityId, long revision, int most) {
        List<?> ids = inCity(
                        "select code from poi_history where city_id = ?1 and rev = ?2 order by id", cityId, revision)
                .setMaxResults(most)
                .getResultList();
        return ids.stream().map(String.class::cast).toList();
    }

    /** By id, those of the POIs that existed just after the revision. */
    public Map<String, Poi> at(String cityId, List<String> ids, long revision) {
        Map<String, Poi> found = new HashMap<>();
        if (revision > 0) {
            pois.inBatches(ids, batch -> {
                List<?> rows = AuditReaderFactory.get(entities.unwrap(Session.class))
                        .createQuery()
                        .forEntitiesAtRevision(PoiRow.class, revision)
                        .add(AuditEntity.property("cityId").eq(cityId))
                        .add(AuditEntity.property("code").in(batch))
                        .addOrder(AuditEntity.id().asc())
                        .getResultList();
                rows.stream().map(PoiRow.class::cast).forEach(row -> found.put(row.code, row.toPoi()));
            });
        }
        return found;
    }

    /** Of the stored POIs whose ids are {@code wanted}, what each was when it was created. */
    public List<Poi> firstVersions(String cityId, Predicate<String> wanted) {
        return FirstVersions.of(entities, cityId, wanted);
    }

    /** Makes the POI again what it was just after the revision, even if it has been deleted. */
    public void restore(String cityId, String id, long revision) {
        cities.beginChange(cityId);
        putBack(cityId, at(cityId, List.of(id), revision).values());
    }

    /** Takes back all that the revision did, except to POIs that are no longer as it left them. */
    public Undone undo(String cityId, long revision) {
        cities.beginChange(cityId);
        List<String> touched = touched(cityId, revision, Integer.MAX_VALUE);
        Map<String, Poi> after = at(cityId, touched, revision);
        Map<String, Poi> now = pois.find(cityId, touched).stream().collect(Collectors.toMap(Poi::id, poi -> poi));
        List<String> ids = touched.stream()
                .filter(id -> Objects.equals(after.get(id), now.get(id)))
                .toList();
        Map<String, Poi> before = at(cityId, ids, revision - 1);
        pois.delete(cityId, ids.stream().filter(id -> !before.containsKey(id)).toList());
        putBack(cityId, before.values());
        return new Undone(ids.size(), touched.size() - ids.size());
    }

    private void putBack(String cityId, Collection<Poi> versions) {
        // A category may have been deleted since.
        Set<String> known =
                categories.of(cityId).stream().map(Category::id).collect(Collectors.toCollection(HashSet::new));
        for (Poi poi : versions) {
            for (Riddle riddle : poi.riddles()) {
                if (known.add(riddle.category())) {
                    categories.save(cityId, Category.next(riddle.category(), Map.of(), known.size() - 1));
                }
            }
        }
        pois.save(cityId, versions);
    }

    private Query inCity(String sql, String cityId, Object second) {
        return entities.createNativeQuery(sql).setParameter(1, cityId).setParameter(2, second);
    }
}
