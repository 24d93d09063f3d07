package org.riddlewalk.admin.console.featured.internal;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.time.Duration;
import java.time.Instant;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.riddlewalk.admin.console.Wording;
import org.riddlewalk.distance.closure.internal.Closures;
import org.riddlewalk.domain.distance.Profile;
import org.riddlewalk.domain.distance.internal.Closure;
import org.riddlewalk.domain.featured.internal.FeaturedTour;
import org.riddlewalk.domain.featured.internal.FeaturedTour.FixedStop;
import org.riddlewalk.domain.hours.OpeningHours;
import org.riddlewalk.domain.input.InvalidInputException;
import org.riddlewalk.domain.input.Keys;
import org.riddlewalk.domain.poi.Pois;
import org.riddlewalk.domain.snapshot.CitySnapshot;
import org.riddlewalk.domain.snapshot.Site;
import org.riddlewalk.planner.TourPlanner;
import org.riddlewalk.planner.featured.internal.FeaturedRequest;
import org.riddlewalk.planner.featured.internal.OpenEnds;
import org.riddlewalk.planner.problem.internal.Night;
import org.riddlewalk.planner.request.NoTourException;
import org.riddlewalk.planner.tour.Tour;

/** Plans a featured tour as the walker's page would, and works out why a fixed stop is missing from it. */
@ApplicationScoped
class Previews {
    private static final DateTimeFormatter CLOCK = DateTimeFormatter.ofPattern("HH:mm", Locale.ROOT);

    @Inject
    TourPlanner planner;

    @Inject
    Pois pois;

    @Inject
    Closures closures;

    Preview of(CitySnapshot city, FeaturedTour featured, Instant time) {
        FeaturedRequest always = FeaturedRequest.of(city, featured);
        FeaturedRequest request = OpenEnds.at(time, city, always);
        Tour tour;
        try {
            tour = planner.plan(city, request.toTourRequest(city.city().pace()).startTime(time));
        } catch (NoTourException refusal) {
            return Preview.none(
                    "There is no tour at this time. " + explained(refusal),
                    faults(city, featured, time, stop -> false));
        }
        List<String> walked = tour.stops().stream().map(stop -> stop.poi().id()).toList();
        Map<String, String> faults = faults(city, featured, time, stop -> !walked.contains(stop.poiId()));
        if (walked.isEmpty()) {
            return Preview.none("There is no tour at this time. No place within reach is open.", faults);
        }
        List<String> fixed = featured.stops().stream().map(FixedStop::poiId).toList();
        return new Preview(
                String.format(
                        Locale.ENGLISH,
                        "%s · %d min · %.1f km",
                        walked.size() == 1 ? "1 stop" : walked.size() + " stops",
                        Math.round(tour.totalMinutes()),
                        tour.walkingMeters() / 1000.0),
                tour.stops().stream()
                        .map(stop -> new Preview.Visit(
                                stop.poi().id(),
                                stop.poi().name(city.city().languages()),
                                CLOCK.format(time.plusSeconds(Math.round(stop.arrivalMinutes() * 60))
                                        .atZone(city.city().timeZone())),
                                stop.poi().position(),
                                !fixed.isEmpty() && !fixed.contains(stop.poi().id())))
                        .toList(),
                faults,
                notes(featured, always, request),
                !walked.stream()
                        .filter(fixed::contains)
                        .toList()
                        .equals(fixed.stream().filter(walked::contains).toList()),
                tour.legs().stream().flatMap(leg -> leg.path().stream()).toList());
    }

    /** Refuses a tour that could be walked at no time, as from a start that is far from any path. */
    void checkWalkable(CitySnapshot city, FeaturedTour featured) {
        try {
            planner.plan(
                    city,
                    FeaturedRequest.of(city, featured)
                            .toTourRequest(city.city().pace())
                            .geometry(false));
        } catch (NoTourException refusal) {
            throw new InvalidInputException(refusal.field(), "This tour cannot be walked. " + explained(refusal));
        }
    }

    /** The planner's own words name the API's fields. */
    private static String explained(NoTourException refusal) {
        return switch (refusal.field()) {
            case "start" -> "The start is too far from the city’s places or paths; set it on a street nearer to them.";
            case "end" ->
                "The finish is too far from the start, or from the city’s paths; set it on a street nearer to them.";
            case "durationMinutes" ->
                "The time is too short; allow at least %s minutes.".formatted(refusal.leastDurationMinutes());
            case "startTime" -> "No place within reach is open.";
            default -> String.valueOf(refusal.getMessage());
        };
    }

    private static List<String> notes(FeaturedTour featured, FeaturedRequest always, FeaturedRequest request) {
        List<String> notes = new ArrayList<>();
        if (!request.equals(always)) {
            notes.add("The start or the finish is cut off then, so a stop takes its place.");
        }
        if (request.profile() != featured.profile()) {
            notes.add("The city has no distances for %s paths now, so the tour takes the shortest."
                    .formatted(Keys.of(featured.profile())));
        }
        if (!request.wishes().equals(featured.wishes())) {
            notes.add("No published riddle meets all these wishes, so walkers get others.");
        }
        return notes;
    }

    private Map<String, String> faults(
            CitySnapshot city, FeaturedTour featured, Instant time, Predicate<FixedStop> leftOut) {
        Map<String, String> faults = new HashMap<>();
        List<Closure> ahead =
                featured.stops().isEmpty() ? List.of() : closures.of(city.city().id());
        for (FixedStop stop : featured.stops()) {
            fault(city, featured, stop, ahead, time, leftOut.test(stop))
                    .ifPresent(fault -> faults.put(stop.poiId(), fault));
        }
        return faults;
    }

    private Optional<String> fault(
            CitySnapshot city,
            FeaturedTour featured,
            FixedStop stop,
            List<Closure> ahead,
            Instant time,
            boolean leftOut) {
        String cityId = city.city().id();
        if (city.poi(stop.poiId()).isEmpty()) {
            return Optional.of(pois.find(cityId, stop.poiId()).isEmpty() ? "deleted" : "not published");
        }
        Optional<Site> site = city.network(Profile.WALK).sites().stream()
                .filter(each -> each.poi().id().equals(stop.poiId()))
                .findFirst();
        if (site.isEmpty()) {
            return Optional.of("waiting for its distances");
        }
        Instant end = time.plus(Duration.ofMinutes(featured.durationMinutes()));
        Optional<Closure> cutting = ahead.stream()
                .filter(closure -> closure.until().isAfter(time)
                        && closures.cutOffBy(cityId, closure)
                                .contains(site.get().poi()))
                .findFirst();
        if (leftOut && cutting.filter(closure -> closure.from().isBefore(end)).isEmpty()) {
            OpeningHours hours = Night.likelyHoursOf(site.get());
            boolean openThroughout = !hours.known()
                    || hours.between(time, end, city.city(), site.get().poi().position()).stream()
                            .anyMatch(span ->
                                    !span.from().isAfter(time) && !span.to().isBefore(end));
            return Optional.of(openThroughout ? "out of reach at that time" : "closed at that time");
        }
        return cutting.map(closure -> "cut off from %s to %s: %s"
                        .formatted(
                                Wording.time(closure.from(), city.city()),
                                Wording.time(closure.until(), city.city()),
                                closure.reason()))
                .or(() -> FeaturedRequest.riddleOf(city, stop)
                        .filter(riddle -> !riddle.id().equals(stop.riddleId()))
                        .map(riddle -> "its riddle is gone, so another is asked"));
    }
}
