package org.riddlewalk.domain.city;

import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.ZoneId;
import org.hibernate.envers.Audited;
import org.hibernate.envers.NotAudited;
import org.riddlewalk.domain.store.JsonColumn;

@Entity
@Audited
@Table(name = "city")
class CityRow {
    @Id
    String id;

    String name;
    String timeZone;
    String languages;
    String holidays;
    double walkingSpeedMps;
    double easyMinutes;
    double mediumMinutes;
    double hardMinutes;
    double legMeters;
    String notice;
    boolean countOutcomes;

    /**
     * Counts every change to the city, its catalogue or its distances. It starts from the clock, so that no node takes a
     * city for a deleted one with its id.
     */
    @NotAudited
    @Column(updatable = false)
    long revision = System.currentTimeMillis();

    void set(City city) {
        id = city.id();
        name = city.name();
        timeZone = city.timeZone().getId();
        languages = JsonColumn.write(city.languages());
        holidays = JsonColumn.write(city.holidays());
        walkingSpeedMps = city.pace().walkingSpeedMps();
        easyMinutes = city.pace().easyMinutes();
        mediumMinutes = city.pace().mediumMinutes();
        hardMinutes = city.pace().hardMinutes();
        legMeters = city.pace().legMeters();
        notice = city.notice();
        countOutcomes = city.countOutcomes();
    }

    City toCity() {
        return new City(
                id,
                name,
                ZoneId.of(timeZone),
                JsonColumn.list(languages, String.class),
                JsonColumn.list(holidays, String.class),
                new Pace(walkingSpeedMps, easyMinutes, mediumMinutes, hardMinutes, legMeters),
                notice,
                countOutcomes);
    }
}
