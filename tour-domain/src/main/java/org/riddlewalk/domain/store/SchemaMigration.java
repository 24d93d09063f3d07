package org.riddlewalk.domain.store;

import org.flywaydb.core.Flyway;
import org.hibernate.boot.Metadata;
import org.hibernate.boot.spi.BootstrapContext;
import org.hibernate.engine.spi.SessionFactoryImplementor;
import org.hibernate.integrator.spi.Integrator;
import org.hibernate.service.spi.SessionFactoryServiceRegistry;

/** Runs Flyway as Hibernate starts: a start-up bean would come after Hibernate has validated the schema. */
public class SchemaMigration implements Integrator {
    @Override
    public void integrate(Metadata metadata, BootstrapContext bootstrap, SessionFactoryImplementor sessions) {
        Flyway.configure(SchemaMigration.class.getClassLoader())
                .dataSource(new ConfiguredDataSource())
                // Data written by a later release is refused, not guessed at.
                .ignoreMigrationPatterns(new String[0])
                .load()
                .migrate();
    }

    @Override
    public void disintegrate(SessionFactoryImplementor sessions, SessionFactoryServiceRegistry services) {}
}
