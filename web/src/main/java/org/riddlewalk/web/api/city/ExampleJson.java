package org.riddlewalk.web.api.city;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.function.ToIntFunction;
import org.riddlewalk.distance.street.StreetWalks;
import org.riddlewalk.domain.city.Pace;
import org.riddlewalk.domain.distance.Profile;
import org.riddlewalk.domain.distance.Walks;
import org.riddlewalk.domain.geo.Position;
import org.riddlewalk.domain.riddle.Difficulty;
import org.riddlewalk.domain.snapshot.CitySnapshot;
import org.riddlewalk.domain.snapshot.Network;
import org.riddlewalk.domain.snapshot.Site;

/** A request that has a tour in the city, for an app to open with. */
record ExampleJson(Position start, Position end, int durationMinutes) {
    private static final int MINUTES = 90;

    /** Between two places near the middle, a quarter of the time apart. */
    static Optional<ExampleJson> of(CitySnapshot city) {
        Network network = city.network(Profile.WALK);
        Walks walks = network.walks();
        List<Site> sites = network.sites().stream()
                .filter(site -> walks.metersToPath(site.poi().walkTarget()) <= StreetWalks.MAX_PLACE_GAP_METERS)
                .toList();
        if (sites.isEmpty()) {
            return Optional.empty();
        }
        Position middle = new Position(median(sites, Position::lat), median(sites, Position::lon));
        Pace pace = city.city().pace();
        Site centre = Collections.min(
                sites,
                Comparator.comparingDouble(site -> site.poi().walkTarget().metersTo(middle)));
        double wished = MINUTES * 60 * pace.walkingSpeedMps() / 4;
        Site start = nearestTo(wished / 2, sites, site -> walks.meters(site.place(), centre.place()));
        Site end = nearestTo(wished, sites, site -> walks.meters(start.place(), site.place()));
        double longestRiddle = Arrays.stream(Difficulty.values())
                .mapToDouble(pace::visitMinutes)
                .max()
                .orElseThrow();
        return Optional.of(new ExampleJson(
                start.poi().walkTarget(),
                end.poi().walkTarget(),
                longestRiddle <= MINUTES / 2.0 ? MINUTES : 2 * MINUTES));
    }

    private static Site nearestTo(double meters, List<Site> sites, ToIntFunction<Site> walk) {
        return Collections.min(sites, Comparator.comparingDouble(site -> Math.abs(walk.applyAsInt(site) - meters)));
    }

    private static double median(List<Site> sites, ToDoubleFunction<Position> degrees) {
        return sites.stream()
                .map(site -> site.poi().walkTarget())
                .mapToDouble(degrees)
                .sorted()
                .toArray()[sites.size() / 2];
    }
}
