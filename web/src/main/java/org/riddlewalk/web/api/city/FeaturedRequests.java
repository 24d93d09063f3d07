package org.riddlewalk.web.api.city;

import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.riddlewalk.domain.featured.internal.FeaturedTour;
import org.riddlewalk.domain.snapshot.CitySnapshot;
import org.riddlewalk.planner.featured.internal.FeaturedRequest;
import org.riddlewalk.planner.featured.internal.OpenEnds;

/** The requests of one snapshot's featured tours. They take searches of the streets, so they are kept for a minute. */
final class FeaturedRequests {
    private final Map<String, Known> byTour = new ConcurrentHashMap<>();

    private record Known(FeaturedRequest always, Instant minute, FeaturedRequest then) {}

    FeaturedRequest now(CitySnapshot city, FeaturedTour tour) {
        Instant minute = Instant.now().truncatedTo(ChronoUnit.MINUTES);
        return byTour.compute(tour.id(), (id, known) -> {
                    if (known != null && known.minute().equals(minute)) {
                        return known;
                    }
                    FeaturedRequest always = known == null ? FeaturedRequest.of(city, tour) : known.always();
                    return new Known(always, minute, OpenEnds.at(minute, city, always));
                })
                .then();
    }
}
