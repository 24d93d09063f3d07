package org.riddlewalk.planner.featured.internal;

import java.time.Duration;
import java.time.Instant;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.riddlewalk.domain.distance.Walks;
import org.riddlewalk.domain.distance.internal.Restriction;
import org.riddlewalk.domain.distance.internal.Streets;
import org.riddlewalk.domain.geo.Position;
import org.riddlewalk.domain.snapshot.CitySnapshot;
import org.riddlewalk.domain.snapshot.Site;

/** Moves a fixed tour's start or end to one of its stops while a gate or a closure cuts it off, as the planner cannot. */
public final class OpenEnds {
    private final CitySnapshot city;
    private final Streets streets;
    private final List<Site> stops;
    private final int reachMeters;

    private OpenEnds(CitySnapshot city, FeaturedRequest request, Streets streets) {
        this.city = city;
        this.streets = streets;
        Map<String, Site> sites = city.network(request.profile()).sites().stream()
                .collect(Collectors.toMap(site -> site.poi().id(), site -> site));
        stops = request.remaining().stream()
                .flatMap(id -> city.poiOfRiddle(id).map(poi -> sites.get(poi.id())).stream())
                .toList();
        reachMeters = (int) (request.durationMinutes() * 60 * city.city().pace().walkingSpeedMps());
    }

    public static FeaturedRequest at(Instant time, CitySnapshot city, FeaturedRequest request) {
        if (request.remaining().isEmpty()
                || !(city.network(request.profile()).walks().forOneTour() instanceof Streets streets)) {
            return request;
        }
        OpenEnds ends = new OpenEnds(city, request, streets);
        Position start = ends.reachable(request.start(), true, time, time.plusSeconds(60));
        Position end = ends.reachable(
                request.end().equals(request.start()) ? start : request.end(),
                false,
                time,
                time.plus(Duration.ofMinutes(request.durationMinutes())));
        return new FeaturedRequest(
                start, end, request.durationMinutes(), request.profile(), request.remaining(), request.wishes());
    }

    /** The point, if it is joined to the largest group of stops throughout; or else that group's first or last stop. */
    private Position reachable(Position point, boolean start, Instant from, Instant until) {
        BitSet closed = new BitSet();
        List<Restriction> restrictions = streets.restrictions();
        for (int number = 0; number < restrictions.size(); number++) {
            closed.set(
                    number,
                    !restrictions
                            .get(number)
                            .closedBetween(from, until, city.city())
                            .isEmpty());
        }
        if (closed.isEmpty() || stops.isEmpty()) {
            return point;
        }
        Walks open = streets.avoiding(closed);
        List<Site> group = List.of();
        for (int hub = 0; hub < stops.size() && group.size() * 2 <= stops.size(); hub++) {
            int place = stops.get(hub).place();
            List<Site> joined = stops.stream()
                    .filter(stop -> open.meters(place, stop.place()) < Walks.UNREACHABLE)
                    .toList();
            group = joined.size() > group.size() ? joined : group;
        }
        Site nearest = group.get(start ? 0 : group.size() - 1);
        int[] meters = start ? open.metersFrom(point, reachMeters) : open.metersTo(point, reachMeters);
        return meters[nearest.place()] < Walks.UNREACHABLE
                ? point
                : nearest.poi().walkTarget();
    }
}
