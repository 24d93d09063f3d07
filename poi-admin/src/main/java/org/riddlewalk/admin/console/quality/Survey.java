package org.riddlewalk.admin.console.quality;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.time.LocalDate;
import java.util.List;
import org.riddlewalk.domain.city.City;
import org.riddlewalk.domain.distance.DistanceSource;
import org.riddlewalk.domain.feedback.internal.DailyReports;
import org.riddlewalk.domain.feedback.internal.StreetCounts;
import org.riddlewalk.domain.poi.CommittedPois;
import org.riddlewalk.domain.poi.Poi;
import org.riddlewalk.domain.poi.internal.Translations;
import org.riddlewalk.domain.snapshot.CitySnapshot;
import org.riddlewalk.domain.snapshot.Snapshots;

/** Reads all that a city's findings are made from. */
@ApplicationScoped
class Survey {
    @Inject
    Snapshots snapshots;

    @Inject
    CommittedPois committed;

    @Inject
    Translations translations;

    @Inject
    DailyReports reports;

    @Inject
    StreetCounts counts;

    @Inject
    Dismissals dismissals;

    QualityPage.Report ofCity(String cityId) {
        CitySnapshot snapshot = snapshots.of(cityId);
        City city = snapshot.city();
        List<Poi> catalogue = committed.of(cityId);
        Findings findings = new Findings(snapshot, catalogue);
        return new QualityPage.Report(
                catalogue.size(),
                findings.inTours().size(),
                snapshot.distanceSource() == DistanceSource.STREETS,
                SampleTours.minutes(city.pace()),
                CategoryCount.of(snapshot),
                findings.topics(
                        streetWord(city),
                        city.languages().size() > 1 ? translations.gaps(city) : List.of(),
                        dismissals.of(cityId)),
                (int) catalogue.stream().filter(Writing::hasQuestion).count(),
                city.countOutcomes());
    }

    /** Only the topics that have something at this place. */
    List<Topic> ofPlace(String cityId, String poiId) {
        CitySnapshot snapshot = snapshots.of(cityId);
        City city = snapshot.city();
        return Findings.at(poiId, snapshot, committed.of(cityId))
                .topics(streetWord(city), translations.gaps(city, poiId), dismissals.of(cityId))
                .stream()
                .filter(topic -> topic.count() + topic.dismissedCount() > 0)
                .toList();
    }

    private StreetWord streetWord(City city) {
        LocalDate since = LocalDate.now(city.timeZone()).minusDays(StreetCounts.KEPT_DAYS);
        return new StreetWord(
                reports.of(city.id()), city.countOutcomes() ? counts.totals(city.id(), since) : List.of());
    }
}
