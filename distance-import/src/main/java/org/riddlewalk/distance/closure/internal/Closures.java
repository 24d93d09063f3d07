package org.riddlewalk.distance.closure.internal;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.time.Instant;
import java.time.ZoneId;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;
import java.util.concurrent.ConcurrentHashMap;
import org.riddlewalk.distance.street.StreetWalks;
import org.riddlewalk.domain.distance.DistanceSource;
import org.riddlewalk.domain.distance.Place;
import org.riddlewalk.domain.distance.Profile;
import org.riddlewalk.domain.distance.internal.Closure;
import org.riddlewalk.domain.geo.Position;
import org.riddlewalk.domain.internal.CityTimes;
import org.riddlewalk.domain.matrix.DistanceMatrix;
import org.riddlewalk.domain.matrix.internal.StoredClosures;
import org.riddlewalk.domain.poi.Poi;
import org.riddlewalk.domain.snapshot.CitySnapshot;
import org.riddlewalk.domain.snapshot.Snapshots;

/** What operators do with a city's closures. */
@ApplicationScoped
public class Closures {
    private final Map<DistanceMatrix, Map<Closure, List<Place>>> cutOff =
            Collections.synchronizedMap(new WeakHashMap<>());

    @Inject
    StoredClosures stored;

    @Inject
    Snapshots snapshots;

    /** Those that have not ended. */
    public List<Closure> of(String cityId) {
        return stored.of(snapshots.of(cityId).city().id());
    }

    /** Times are ISO text, on the city's clock unless they have an offset. */
    public Closure add(String cityId, String reason, boolean area, List<Position> points, String from, String until) {
        CitySnapshot city = snapshots.of(cityId);
        ZoneId zone = city.city().timeZone();
        Closure closure = new Closure(
                0,
                reason.strip(),
                area,
                points,
                CityTimes.parse("from", from, zone),
                CityTimes.parse("until", until, zone));
        ClosureRules.check(closure, city.bounds(), Instant.now());
        return stored.add(cityId, closure);
    }

    public void delete(String cityId, long id) {
        stored.delete(cityId, id);
    }

    /** Whether tours know of closures: distances from anywhere but our own streets do not tell what a walk passes. */
    public boolean heeded(String cityId) {
        return snapshots.of(cityId).distanceSource() == DistanceSource.STREETS;
    }

    /** The places that this closure, on its own, parts from most others under the profile {@code walk}. */
    public List<Poi> cutOffBy(String cityId, Closure closure) {
        CitySnapshot city = snapshots.of(cityId);
        if (!(city.network(Profile.WALK).walks() instanceof StreetWalks walks)) {
            return List.of();
        }
        return cutOff
                .computeIfAbsent(walks.matrix(), matrix -> new ConcurrentHashMap<>())
                .computeIfAbsent(closure, unknown -> CutOff.by(closure, walks))
                .stream()
                .flatMap(place -> city.poi(place.id()).stream())
                .toList();
    }
}
