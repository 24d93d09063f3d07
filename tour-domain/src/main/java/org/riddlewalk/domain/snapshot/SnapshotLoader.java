package org.riddlewalk.domain.snapshot;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.riddlewalk.domain.city.Categories;
import org.riddlewalk.domain.city.Cities;
import org.riddlewalk.domain.distance.MeasuredWalks;
import org.riddlewalk.domain.featured.internal.FeaturedTours;
import org.riddlewalk.domain.poi.CommittedPois;
import org.riddlewalk.domain.poi.Poi;

/** Reads a city's snapshot from the database. */
@ApplicationScoped
@Transactional(Transactional.TxType.REQUIRES_NEW)
class SnapshotLoader {
    @Inject
    Cities cities;

    @Inject
    Categories categories;

    @Inject
    CommittedPois pois;

    @Inject
    MeasuredWalks measured;

    @Inject
    FeaturedTours featured;

    Map<String, Long> revisions() {
        Map<String, Long> revisions = cities.revisions();
        pois.keepOnly(revisions.keySet());
        measured.keepOnly(revisions.keySet());
        return revisions;
    }

    CitySnapshot load(String cityId) {
        // POIs before categories: a category that comes in between is then known, whoever uses it.
        List<Poi> catalogue = pois.of(cityId);
        return new CitySnapshot(
                cities.get(cityId), categories.of(cityId), catalogue, measured.active(cityId), featured.of(cityId));
    }

    void keepDistancesOf(Set<String> cityIds) {
        measured.keepOnly(cityIds);
    }
}
