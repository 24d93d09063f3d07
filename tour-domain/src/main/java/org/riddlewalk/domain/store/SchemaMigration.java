package org.riddlewalk.domain.store;

import java.io.IOException;
import java.sql.SQLException;
import org.hibernate.boot.Metadata;
import org.hibernate.boot.spi.BootstrapContext;
import org.hibernate.engine.spi.SessionFactoryImplementor;
import org.hibernate.integrator.spi.Integrator;
import org.hibernate.service.spi.SessionFactoryServiceRegistry;

/** Runs Flyway as Hibernate starts: a start-up bean would come after Hibernate has validated the schema. */
public class SchemaMigration implements Integrator {
    @Override
    public void integrate(Metadata metadata, BootstrapContext bootstrap, SessionFactoryImplementor sessions) {
        try {
            new ConfiguredDataSource().prepare();
        } catch (IOException | SQLException e) {
            throw new IllegalStateException("Cannot prepare the database", e);
        }
    }

    @Override
    public void disintegrate(SessionFactoryImplementor sessions, SessionFactoryServiceRegistry services) {}
}
