package org.riddlewalk.domain.feedback.internal;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import jakarta.transaction.Transactional;
import java.time.LocalDate;
import java.util.List;

/** Walkers' reports day by day. A sum would not tell a new report from an old one that has since been deleted. */
@ApplicationScoped
@Transactional
public class DailyReports {
    @PersistenceContext
    EntityManager entities;

    /** One total for each riddle, reason and day, the earliest first. */
    public List<Total> of(String cityId) {
        List<?> days = entities.createNativeQuery(
                        "select counted_on, reports from street_count where city_id = ? order by counted_on")
                .setParameter(1, cityId)
                .getResultList();
        return days.stream()
                .map(Object[].class::cast)
                .flatMap(day -> DayCounts.totals((String) day[1], LocalDate.parse((String) day[0])))
                .toList();
    }
}
