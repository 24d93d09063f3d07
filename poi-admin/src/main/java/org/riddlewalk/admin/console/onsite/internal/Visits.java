package org.riddlewalk.admin.console.onsite.internal;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.riddlewalk.admin.console.poi.FormSaver;
import org.riddlewalk.domain.city.Categories;
import org.riddlewalk.domain.city.Cities;
import org.riddlewalk.domain.city.City;
import org.riddlewalk.domain.poi.Poi;
import org.riddlewalk.domain.poi.PoiHistory;
import org.riddlewalk.domain.poi.Pois;

/** Stores visits, each whole or not at all. */
@ApplicationScoped
@Transactional
class Visits {
    @Inject
    Cities cities;

    @Inject
    Categories categories;

    @Inject
    Pois pois;

    @Inject
    PoiHistory history;

    @Inject
    FormSaver forms;

    /** @param place as it is stored now; null if it has been deleted */
    record Outcome(@Nullable SitePlace place, List<Visit.Clash> clashes) {}

    public Outcome store(String cityId, Visit visit) {
        cities.lock(cityId);
        City city = cities.get(cityId);
        String id = visit.mine().id();
        Optional<Poi> stored = pois.find(cityId, id);
        if (stored.isEmpty()
                && (visit.base() != null
                        || !history.changeSets(cityId, id, 0, 1).isEmpty())) {
            return new Outcome(null, List.of());
        }
        Instant now = Instant.now();
        Visit.Merged merged = stored.map(poi -> visit.into(poi, city, now))
                .orElseGet(() -> new Visit.Merged(visit.asNewPlace(city, now), List.of()));
        if (!merged.clashes().isEmpty()) {
            return new Outcome(SitePlace.of(stored.orElseThrow(), city.languages()), merged.clashes());
        }
        if (!stored.equals(Optional.of(merged.place()))) {
            if (!merged.place().riddles().isEmpty() && categories.of(cityId).isEmpty()) {
                categories.save(cityId, forms.categoriesOf(cityId).get(0));
            }
            pois.save(cityId, List.of(merged.place()));
        }
        return new Outcome(SitePlace.of(merged.place(), city.languages()), List.of());
    }
}
