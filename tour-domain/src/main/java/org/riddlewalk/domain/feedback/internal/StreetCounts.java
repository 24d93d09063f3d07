package org.riddlewalk.domain.feedback.internal;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import jakarta.persistence.Query;
import jakarta.transaction.Transactional;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.Stream;
import org.riddlewalk.domain.city.Cities;
import org.riddlewalk.domain.city.City;
import org.riddlewalk.domain.city.CityChanged;

/** The stored counts of what walkers told, by city, riddle, reason and day. */
@ApplicationScoped
@Transactional
public class StreetCounts {
    /** The walker's privacy text and the docs state this number. */
    public static final int KEPT_DAYS = 90;

    @PersistenceContext
    EntityManager entities;

    @Inject
    Cities cities;

    /** Counts one for today. False, and nothing is kept, for an outcome in a city that does not count those. */
    public boolean add(String cityId, String riddleId, Reason reason) {
        cities.lock(cityId);
        City city = cities.get(cityId);
        if (reason.isOutcome() && !city.countOutcomes()) {
            return false;
        }
        String today = LocalDate.now(city.timeZone()).toString();
        String column = reason.isOutcome() ? "outcomes" : "reports";
        List<?> stored = query(
                        "select %s from street_count where city_id = ? and counted_on = ?".formatted(column),
                        cityId,
                        today)
                .getResultList();
        if (stored.isEmpty()) {
            query(
                            "insert into street_count (city_id, counted_on, reports, outcomes) values (?, ?, ?, ?)",
                            cityId,
                            today,
                            DayCounts.NONE,
                            DayCounts.NONE)
                    .executeUpdate();
        }
        String counts = DayCounts.plusOne(stored.isEmpty() ? DayCounts.NONE : (String) stored.get(0), riddleId, reason);
        query(
                        "update street_count set %s = ? where city_id = ? and counted_on = ?".formatted(column),
                        counts,
                        cityId,
                        today)
                .executeUpdate();
        return true;
    }

    /** From {@code since} on, that day included, sorted by riddle and reason. */
    public List<Total> totals(String cityId, LocalDate since) {
        List<?> days = query(
                        "select counted_on, reports, outcomes from street_count where city_id = ? and counted_on >= ?",
                        cityId,
                        since.toString())
                .getResultList();
        return DayCounts.sum(days.stream()
                .map(Object[].class::cast)
                .flatMap(day -> Stream.of(day[1], day[2])
                        .flatMap(json -> DayCounts.totals((String) json, LocalDate.parse((String) day[0])))));
    }

    void deleteOld() {
        for (City city : cities.all()) {
            query(
                            "delete from street_count where city_id = ? and counted_on <= ?",
                            city.id(),
                            LocalDate.now(city.timeZone()).minusDays(KEPT_DAYS).toString())
                    .executeUpdate();
        }
    }

    /** Once a city stops counting outcomes, walkers are told that none are kept, so the earlier ones go too. */
    void forgetUnwantedOutcomes(@Observes CityChanged change) {
        query("""
                update street_count set outcomes = ? where outcomes <> ?
                and city_id in (select id from city where id = ? and not count_outcomes)""", DayCounts.NONE, DayCounts.NONE, change.cityId()).executeUpdate();
    }

    private Query query(String sql, String... values) {
        Query query = entities.createNativeQuery(sql);
        for (int i = 0; i < values.length; i++) {
            query.setParameter(i + 1, values[i]);
        }
        return query;
    }
}
