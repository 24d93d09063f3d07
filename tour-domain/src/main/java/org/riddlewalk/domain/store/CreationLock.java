package org.riddlewalk.domain.store;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import jakarta.transaction.Transactional;

/** Lets nodes take turns at adding what has no row to lock yet: the first account, or a city. */
@ApplicationScoped
public class CreationLock {
    @PersistenceContext
    EntityManager entities;

    /** Holds off the other nodes until the commit. */
    @Transactional(Transactional.TxType.MANDATORY)
    public void hold() {
        // The one row that even an empty database has.
        entities.createNativeQuery("select 1 from \"flyway_schema_history\" where \"installed_rank\" = 1 for update")
                .getResultList();
    }
}
