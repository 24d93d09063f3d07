package org.riddlewalk.domain.feedback.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.time.ZoneId;
import java.util.Collection;
import java.util.List;
import org.h2.jdbcx.JdbcDataSource;
import org.hibernate.Session;
import org.hibernate.SessionFactory;
import org.hibernate.boot.registry.BootstrapServiceRegistryBuilder;
import org.hibernate.boot.registry.classloading.internal.ClassLoaderServiceImpl;
import org.hibernate.cfg.Configuration;
import org.hibernate.integrator.spi.Integrator;
import org.junit.jupiter.api.Test;
import org.riddlewalk.domain.city.Cities;
import org.riddlewalk.domain.city.City;
import org.riddlewalk.domain.store.internal.Migrations;

class StreetCountsTest {
    private static final City TOWN = City.named("town", "Town", ZoneId.of("Pacific/Kiritimati"));

    @Test
    @SuppressWarnings("UnnecessaryAssignment") // No container runs here.
    void totalsBeginAtTheDayAskedForAndOldDaysAreDeleted() {
        JdbcDataSource database = new JdbcDataSource();
        database.setURL("jdbc:h2:mem:street-counts;DB_CLOSE_DELAY=-1");
        Migrations.applyAll(database);
        Configuration hibernate = new Configuration(new BootstrapServiceRegistryBuilder()
                .applyClassLoaderService(new ClassLoaderServiceImpl() {
                    // Our integrator would migrate the server's own database.
                    @Override
                    public <S> Collection<S> loadJavaServices(Class<S> service) {
                        return service == Integrator.class ? List.of() : super.loadJavaServices(service);
                    }
                })
                .build());
        hibernate.getProperties().put("hibernate.connection.datasource", database);
        hibernate.setProperty("jakarta.persistence.validation.mode", "none");
        try (SessionFactory factory = hibernate.buildSessionFactory();
                Session session = factory.openSession()) {
            session.beginTransaction();
            session.createNativeMutationQuery("set referential_integrity false").executeUpdate();
            StreetCounts counts = new StreetCounts();
            counts.entities = session;
            counts.cities = new Cities() {
                @Override
                public List<City> all() {
                    return List.of(TOWN);
                }
            };
            LocalDate today = LocalDate.now(TOWN.timeZone());
            for (int age : List.of(StreetCounts.KEPT_DAYS, 80, 3)) {
                session.createNativeMutationQuery("insert into street_count values ('town', ?, ?, '[]')")
                        .setParameter(1, today.minusDays(age).toString())
                        .setParameter(2, DayCounts.plusOne(DayCounts.NONE, "gate", Reason.GONE))
                        .executeUpdate();
            }

            assertThat(counts.totals("town", today.minusDays(80)))
                    .containsExactly(new Total("gate", Reason.GONE, 2, today.minusDays(3)));
            assertThat(counts.totals("town", today.minusYears(1)))
                    .extracting(Total::count)
                    .containsExactly(3L);
            assertThat(counts.totals("village", today.minusYears(1))).isEmpty();
            counts.deleteOld();
            assertThat(counts.totals("town", today.minusYears(1)))
                    .extracting(Total::count)
                    .containsExactly(2L);
        }
    }
}
