package org.riddlewalk.domain.poi.internal;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import jakarta.transaction.Transactional;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.riddlewalk.domain.city.Cities;
import org.riddlewalk.domain.city.City;
import org.riddlewalk.domain.poi.CommittedPois;
import org.riddlewalk.domain.poi.Poi;
import org.riddlewalk.domain.poi.Pois;
import org.riddlewalk.domain.translation.internal.Origins;
import org.riddlewalk.domain.translation.internal.Passage;

/** Says what is missing or outdated in a city's languages, and saves translations. */
@ApplicationScoped
public class Translations {
    private static final String SELECT_ORIGINS =
            "select code, origins from PoiRow where cityId = :city and origins <> '[]'";

    @PersistenceContext
    EntityManager entities;

    @Inject
    Cities cities;

    @Inject
    Pois pois;

    @Inject
    CommittedPois committed;

    /** For all places, drafts too, ordered by id. A place with nothing to translate has no entry. */
    public List<Gap> gaps(City city) {
        return of(city.id()).stream()
                .flatMap(place -> place.gaps(city.languages()).stream())
                .toList();
    }

    public List<Gap> gaps(City city, String poiId) {
        return find(city.id(), List.of(poiId)).stream()
                .flatMap(place -> place.gaps(city.languages()).stream())
                .toList();
    }

    /** Ordered by id. */
    public List<Translatable> of(String cityId) {
        return joined(
                committed.of(cityId),
                entities.createQuery(SELECT_ORIGINS, Object[].class)
                        .setParameter("city", cityId)
                        .getResultList());
    }

    /** Those of {@code ids} that exist, in that order. */
    public List<Translatable> find(String cityId, List<String> ids) {
        return joined(
                pois.find(cityId, ids),
                entities.createQuery(SELECT_ORIGINS + " and code in :ids", Object[].class)
                        .setParameter("city", cityId)
                        .setParameter("ids", ids)
                        .getResultList());
    }

    /** Saves all of it and returns nothing, or saves none of it and says why. */
    @Transactional
    public List<Translation.Refusal> save(String cityId, Translation translation) {
        cities.beginChange(cityId);
        List<String> id = List.of(translation.poiId());
        List<Translatable> found = find(cityId, id);
        if (found.isEmpty()) {
            return translation.edits().stream()
                    .map(edit -> new Translation.Refusal(edit.part(), "", "This place has been deleted.", true))
                    .toList();
        }
        Translation.Outcome outcome = translation.appliedTo(found.get(0));
        if (outcome.refusals().isEmpty()) {
            pois.save(cityId, List.of(outcome.poi()));
            confirm(cityId, find(cityId, id).get(0), translation);
        }
        return outcome.refusals();
    }

    private void confirm(String cityId, Translatable saved, Translation translation) {
        Origins origins = saved.origins();
        for (Passage passage : saved.poi().passages()) {
            if (passage.riddleId().equals(translation.riddleId())
                    && translation.edits().stream().anyMatch(edit -> edit.part() == passage.part())) {
                origins = origins.confirmed(passage, translation.from(), translation.to());
            }
        }
        entities.createNativeQuery("update poi set origins = ? where city_id = ? and code = ?")
                .setParameter(1, origins.json())
                .setParameter(2, cityId)
                .setParameter(3, saved.poi().id())
                .executeUpdate();
    }

    private static List<Translatable> joined(List<Poi> places, List<Object[]> origins) {
        Map<String, Origins> byId = origins.stream()
                .collect(Collectors.toMap(row -> (String) row[0], row -> Origins.read((String) row[1])));
        return places.stream()
                .map(poi -> new Translatable(poi, byId.getOrDefault(poi.id(), Origins.NONE)))
                .toList();
    }
}
