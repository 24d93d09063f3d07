package org.riddlewalk.admin.proposal.internal;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import jakarta.transaction.Transactional;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.riddlewalk.domain.poi.Picture;
import org.riddlewalk.domain.poi.Poi;
import org.riddlewalk.domain.poi.Pois;
import org.riddlewalk.domain.riddle.Riddle;
import org.riddlewalk.domain.riddle.RiddleKind;
import org.riddlewalk.domain.riddle.Solvability;

/** An editor's verdicts on drafted riddles. */
@ApplicationScoped
@Transactional
public class Reviews {
    @PersistenceContext
    EntityManager entities;

    @Inject
    Pois pois;

    /** The place with the riddle published. Its bare check-ins go, or tours would go on saying "Find this place". */
    public static Poi accepted(Poi place, Riddle riddle) {
        Solvability.check(riddle);
        return place.withRiddles(place.riddles().stream()
                .map(other -> other.id().equals(riddle.id()) ? riddle.withPublished(true) : other)
                .filter(other -> other.id().equals(riddle.id()) || !isBareCheckIn(place, other))
                .toList());
    }

    private static boolean isBareCheckIn(Poi place, Riddle riddle) {
        return riddle.kind() == RiddleKind.CHECK_IN
                && riddle.texts().isEmpty()
                && place.pictureOf(riddle.id()).equals(Picture.NONE);
    }

    /** The place without the riddle, which is not drafted again. Nothing if the place is no longer as {@code seen}. */
    public Optional<Poi> drop(String cityId, Poi seen, String riddleId) {
        Poi without = seen.withRiddles(seen.riddles().stream()
                .filter(riddle -> !riddle.id().equals(riddleId))
                .toList());
        if (!pois.replace(cityId, seen, without)) {
            return Optional.empty();
        }
        entities.createNativeQuery("""
                insert into dropped_draft (poi_id, riddle) select id, ?3 from poi p where city_id = ?1 and code = ?2
                and not exists (select 1 from dropped_draft where poi_id = p.id and riddle = ?3)""")
                .setParameter(1, cityId)
                .setParameter(2, seen.id())
                .setParameter(3, riddleId)
                .executeUpdate();
        return Optional.of(without);
    }

    public Set<String> droppedIds(String cityId) {
        List<?> ids = entities.createNativeQuery(
                        "select riddle from dropped_draft join poi on id = poi_id where city_id = ?")
                .setParameter(1, cityId)
                .getResultList();
        return ids.stream().map(String.class::cast).collect(Collectors.toSet());
    }
}
