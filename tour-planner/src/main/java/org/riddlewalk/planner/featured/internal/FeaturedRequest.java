package org.riddlewalk.planner.featured.internal;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.riddlewalk.domain.city.Category;
import org.riddlewalk.domain.city.Pace;
import org.riddlewalk.domain.distance.Profile;
import org.riddlewalk.domain.distance.Walks;
import org.riddlewalk.domain.featured.internal.FeaturedTour;
import org.riddlewalk.domain.featured.internal.FeaturedTour.FixedStop;
import org.riddlewalk.domain.featured.internal.FeaturedTour.Wishes;
import org.riddlewalk.domain.geo.Position;
import org.riddlewalk.domain.poi.Poi;
import org.riddlewalk.domain.riddle.Riddle;
import org.riddlewalk.domain.snapshot.CitySnapshot;
import org.riddlewalk.domain.snapshot.Network;
import org.riddlewalk.domain.snapshot.Site;
import org.riddlewalk.planner.request.Filter;
import org.riddlewalk.planner.request.Match;
import org.riddlewalk.planner.request.Progress;
import org.riddlewalk.planner.request.TourRequest;

/**
 * What to ask the planner for a featured tour, in the city as it is now. Fixed stops are a plan that remains to be
 * walked, so the planner keeps those that it can, and finds stand-ins for the others.
 *
 * @param remaining a riddle id for each fixed stop, published or not
 */
public record FeaturedRequest(
        Position start, Position end, int durationMinutes, Profile profile, List<String> remaining, Wishes wishes) {
    /** For a short wait or a detour. Rounded up, it stays below the spare time for which the planner would add a stop. */
    private static final int SLACK_MINUTES = 10;

    private static final int ROUNDED_TO_MINUTES = 5;

    public static FeaturedRequest of(CitySnapshot city, FeaturedTour tour) {
        Profile profile = city.profiles().contains(tour.profile()) ? tour.profile() : Profile.WALK;
        List<FixedStop> stops = tour.stops();
        Position start = Objects.requireNonNullElseGet(tour.start(), () -> positionOf(city, stops.get(0)));
        Position end = tour.roundTrip()
                ? start
                : Objects.requireNonNullElseGet(
                        tour.end(), () -> stops.isEmpty() ? start : positionOf(city, stops.get(stops.size() - 1)));
        if (stops.isEmpty()) {
            return new FeaturedRequest(
                    start, end, tour.durationMinutes(), profile, List.of(), attainable(city, tour.wishes()));
        }
        List<String> remaining = stops.stream()
                .map(stop -> riddleOf(city, stop).map(Riddle::id).orElse(stop.riddleId()))
                .toList();
        return new FeaturedRequest(
                start, end, minutes(city, tour, city.network(profile), start, end), profile, remaining, Wishes.NONE);
    }

    /** The stop's riddle, or else another that its place has published. */
    public static Optional<Riddle> riddleOf(CitySnapshot city, FixedStop stop) {
        return city.poi(stop.poiId())
                .map(poi -> poi.riddle(stop.riddleId()).orElse(poi.riddles().get(0)));
    }

    private static Position positionOf(CitySnapshot city, FixedStop stop) {
        return city.poi(stop.poiId()).map(Poi::walkTarget).orElse(stop.position());
    }

    /** Without the themes that are gone, and without any filter if no riddle passes it. */
    private static Wishes attainable(CitySnapshot city, Wishes wishes) {
        List<String> categories = city.categories().stream()
                .map(Category::id)
                .filter(wishes.categories()::contains)
                .toList();
        Wishes known =
                new Wishes(categories, wishes.difficulties(), wishes.prominences(), wishes.prefer(), wishes.famous());
        Filter filter = filterOf(known);
        return city.pois().stream()
                        .anyMatch(poi -> poi.riddles().stream().anyMatch(riddle -> filter.matches(poi, riddle)))
                ? known
                : new Wishes(List.of(), List.of(), List.of(), wishes.prefer(), wishes.famous());
    }

    private static Filter filterOf(Wishes wishes) {
        return new Filter(
                Set.copyOf(wishes.categories()),
                Set.copyOf(wishes.difficulties()),
                Set.copyOf(wishes.prominences()),
                Match.ALL);
    }

    /** What the stops need today. While one is missing, no less than they all needed, which leaves time for a stand-in. */
    private static int minutes(CitySnapshot city, FeaturedTour tour, Network network, Position start, Position end) {
        Pace pace = city.city().pace();
        Walks walks = network.walks().forOneTour();
        int farthest = (int) (TourRequest.MAX_MINUTES * 60 * pace.walkingSpeedMps());
        int[] fromStart = walks.metersFrom(start, farthest);
        int[] toEnd = walks.metersTo(end, farthest);
        Map<String, Integer> places = network.sites().stream()
                .collect(Collectors.toMap(site -> site.poi().id(), Site::place));
        double meters = 0;
        double minutes = SLACK_MINUTES;
        int last = -1;
        boolean whole = true;
        for (FixedStop stop : tour.stops()) {
            Integer place = places.get(stop.poiId());
            if (place == null || Math.max(fromStart[place], toEnd[place]) > farthest) {
                whole = false;
            } else {
                meters += last < 0 ? fromStart[place] : walks.meters(last, place);
                minutes += pace.visitMinutes(riddleOf(city, stop).orElseThrow().difficulty());
                last = place;
            }
        }
        minutes += (meters + (last < 0 ? 0 : toEnd[last])) / pace.walkingSpeedMps() / 60;
        double rounded = Math.ceil(minutes / ROUNDED_TO_MINUTES) * ROUNDED_TO_MINUTES;
        return (int) Math.min(TourRequest.MAX_MINUTES, whole ? rounded : Math.max(rounded, tour.durationMinutes()));
    }

    /** Without a start time, which the caller may add. */
    public TourRequest toTourRequest(Pace pace) {
        return new TourRequest(start, durationMinutes, pace)
                .end(end)
                .profile(profile)
                .filter(filterOf(wishes))
                .prefer(Set.copyOf(wishes.prefer()))
                .famous(wishes.famous())
                .progress(new Progress(List.of(), remaining));
    }
}
