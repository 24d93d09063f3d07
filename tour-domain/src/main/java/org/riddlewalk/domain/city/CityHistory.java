package org.riddlewalk.domain.city;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import jakarta.transaction.Transactional;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.hibernate.envers.AuditReaderFactory;
import org.hibernate.envers.RevisionType;
import org.hibernate.envers.query.AuditEntity;
import org.hibernate.envers.query.criteria.AuditCriterion;

/** Every state that a city's settings and categories have had, oldest first. Saving one again restores it. */
@ApplicationScoped
@Transactional
public class CityHistory {
    @PersistenceContext
    EntityManager entities;

    /** What a change left or, for a deletion, what it removed. */
    public record Version<T>(Instant time, String author, T state, boolean deleted) {}

    public List<Version<City>> ofSettings(String cityId) {
        return versions(CityRow.class, AuditEntity.id().eq(cityId), CityRow::toCity);
    }

    public List<Version<Category>> ofCategories(String cityId) {
        return versions(CategoryRow.class, AuditEntity.property("cityId").eq(cityId), CategoryRow::toCategory);
    }

    private <R, T> List<Version<T>> versions(Class<R> type, AuditCriterion ofCity, Function<R, T> value) {
        List<?> found = AuditReaderFactory.get(entities)
                .createQuery()
                .forRevisionsOfEntity(type, false, true)
                .add(ofCity)
                .addOrder(AuditEntity.revisionNumber().asc())
                .getResultList();
        // Each is the row, its revision and the kind of change.
        List<Object[]> rows = found.stream().map(Object[].class::cast).toList();
        Map<Object, Object[]> stamps = entities
                .createQuery("select id, madeAtMillis, author from Revision where id in :ids", Object[].class)
                .setParameter("ids", rows.stream().map(row -> id(row[1])).toList())
                .getResultList()
                .stream()
                .collect(Collectors.toMap(stamp -> stamp[0], stamp -> stamp));
        return rows.stream()
                .map(row -> {
                    Object[] stamp = Objects.requireNonNull(stamps.get(id(row[1])));
                    return new Version<>(
                            Instant.ofEpochMilli((Long) stamp[1]),
                            (String) stamp[2],
                            value.apply(type.cast(row[0])),
                            row[2] == RevisionType.DEL);
                })
                .toList();
    }

    private Object id(Object revision) {
        return entities.getEntityManagerFactory().getPersistenceUnitUtil().getIdentifier(revision);
    }
}
