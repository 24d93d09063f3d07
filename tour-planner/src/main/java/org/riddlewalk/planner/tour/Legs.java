package org.riddlewalk.planner.tour;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.riddlewalk.domain.city.City;
import org.riddlewalk.domain.distance.Walks;
import org.riddlewalk.domain.distance.internal.Restriction;
import org.riddlewalk.domain.distance.internal.Streets;
import org.riddlewalk.domain.distance.internal.Trail;
import org.riddlewalk.domain.geo.Position;
import org.riddlewalk.domain.snapshot.CitySnapshot;
import org.riddlewalk.planner.problem.Problem;
import org.riddlewalk.planner.tour.internal.PossibleClosure;

/** Finds a route's legs on the streets. */
final class Legs {
    /** A restriction that closes nothing for so long from now is over, or far off. */
    private static final List<Duration> OUTLOOKS = List.of(Duration.ofDays(2), Duration.ofDays(370));

    private Legs() {}

    static List<Leg> of(CitySnapshot city, Problem problem, int[] route) {
        int[] meters = problem.legs(route);
        List<Position> points = problem.positions(route);
        boolean geometry = problem.request().geometry();
        Walks walks = problem.walks();
        List<Restriction> restrictions = walks instanceof Streets streets ? streets.restrictions() : List.of();
        FamousSights sights = new FamousSights(city, problem, route);
        List<Leg> legs = new ArrayList<>();
        for (int leg = 0; leg < meters.length; leg++) {
            Position from = points.get(leg);
            Position to = points.get(leg + 1);
            Optional<Trail> onStreets = problem.tourWalks().trail(leg, from, to);
            // A remote server is not asked for a line that nobody wants.
            Trail trail = onStreets.orElseGet(() -> Trail.of(geometry ? walks.path(from, to) : List.of(from, to)));
            legs.add(new Leg(
                    meters[leg],
                    problem.seconds(meters[leg], 0) / 60,
                    geometry ? trail.points() : List.of(),
                    onStreets.orElse(null),
                    closures(trail, meters[leg], restrictions, city.city(), problem.timed()),
                    sights.along(trail, meters[leg])));
        }
        return List.copyOf(legs);
    }

    /** A timed tour avoids what is known to be closed, so only unreadable times are left to tell of. */
    private static List<PossibleClosure> closures(
            Trail trail, int meters, List<Restriction> all, City city, boolean timed) {
        Set<Integer> seen = new HashSet<>();
        List<PossibleClosure> closures = new ArrayList<>();
        for (Trail.Stretch stretch : trail.stretches()) {
            for (int number : stretch.restrictions()) {
                Restriction restriction = all.get(number);
                if (seen.add(number) && (!restriction.known() || (!timed && closesSoon(restriction, city)))) {
                    int at = (int) Math.round(trail.metersAlong(meters)[stretch.firstPoint()]);
                    closures.add(
                            new PossibleClosure(stretch.kind(), stretch.name(), restriction.when(city.timeZone()), at));
                }
            }
        }
        return List.copyOf(closures);
    }

    private static boolean closesSoon(Restriction restriction, City city) {
        Instant now = Instant.now();
        return OUTLOOKS.stream()
                .anyMatch(outlook ->
                        !restriction.closedBetween(now, now.plus(outlook), city).isEmpty());
    }
}
