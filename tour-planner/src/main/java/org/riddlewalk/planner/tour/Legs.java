package org.riddlewalk.planner.tour;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.riddlewalk.domain.city.City;
import org.riddlewalk.domain.distance.Walks;
import org.riddlewalk.domain.distance.internal.Restriction;
import org.riddlewalk.domain.distance.internal.Streets;
import org.riddlewalk.domain.distance.internal.Trail;
import org.riddlewalk.domain.geo.Position;
import org.riddlewalk.planner.problem.Problem;
import org.riddlewalk.planner.tour.internal.PossibleClosure;

/** Finds a route's legs on the streets. */
final class Legs {
    /** A restriction that closes nothing for so long from now is over, or far off. */
    private static final List<Duration> OUTLOOKS = List.of(Duration.ofDays(2), Duration.ofDays(370));

    private Legs() {}

    /** {@code points} are the start, the stops and the end. */
    static List<Leg> of(City city, Problem problem, int[] route, List<Position> points) {
        int[] meters = problem.legs(route);
        List<Leg> legs = new ArrayList<>();
        for (int leg = 0; leg < meters.length; leg++) {
            Walks walks = problem.tourWalks().ofLeg(leg);
            double minutes = problem.seconds(meters[leg], 0) / 60;
            boolean geometry = problem.request().geometry();
            if (walks instanceof Streets streets) {
                Trail trail = streets.trail(points.get(leg), points.get(leg + 1));
                legs.add(new Leg(
                        meters[leg],
                        minutes,
                        geometry ? trail.points() : List.of(),
                        trail,
                        closures(trail, meters[leg], streets.restrictions(), city, problem.timed())));
            } else {
                legs.add(new Leg(
                        meters[leg], minutes, geometry ? walks.path(points.get(leg), points.get(leg + 1)) : List.of()));
            }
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
