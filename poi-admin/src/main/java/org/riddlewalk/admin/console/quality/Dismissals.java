package org.riddlewalk.admin.console.quality;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import jakarta.transaction.Transactional;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.riddlewalk.domain.city.Cities;

/** The findings that a city's editors have set aside. */
@ApplicationScoped
@Transactional
class Dismissals {
    @PersistenceContext
    EntityManager entities;

    @Inject
    Cities cities;

    /** The fingerprint that each had then, by its key. */
    public Map<String, Integer> of(String cityId) {
        List<?> rows = entities.createNativeQuery(
                        "select finding, fingerprint from dismissed_finding where city_id = ?")
                .setParameter(1, cityId)
                .getResultList();
        return rows.stream()
                .map(Object[].class::cast)
                .collect(Collectors.toMap(row -> (String) row[0], row -> ((Number) row[1]).intValue()));
    }

    public void dismiss(String cityId, Finding finding) {
        bringBack(cityId, finding);
        entities.createNativeQuery("insert into dismissed_finding (city_id, finding, fingerprint) values (?, ?, ?)")
                .setParameter(1, cities.get(cityId).id())
                .setParameter(2, finding.key())
                .setParameter(3, finding.fingerprint())
                .executeUpdate();
    }

    public void bringBack(String cityId, Finding finding) {
        cities.lock(cityId);
        entities.createNativeQuery("delete from dismissed_finding where city_id = ? and finding = ?")
                .setParameter(1, cityId)
                .setParameter(2, finding.key())
                .executeUpdate();
    }
}
