package org.riddlewalk.admin.account;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import jakarta.persistence.Query;
import jakarta.persistence.Tuple;
import java.util.List;

/** Plain SQL, because the persistence unit belongs to a module that knows nothing of accounts. */
@ApplicationScoped
class Sql {
    @PersistenceContext
    EntityManager entities;

    List<Tuple> select(String sql, Object... values) {
        List<?> rows =
                bind(entities.createNativeQuery(sql, Tuple.class), values).getResultList();
        return rows.stream().map(Tuple.class::cast).toList();
    }

    void change(String sql, Object... values) {
        bind(entities.createNativeQuery(sql), values).executeUpdate();
    }

    private static Query bind(Query query, Object... values) {
        for (int i = 0; i < values.length; i++) {
            query.setParameter(i + 1, values[i]);
        }
        return query;
    }
}
