package org.riddlewalk.planner.problem;

import java.util.List;
import java.util.Locale;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.riddlewalk.domain.city.Category;
import org.riddlewalk.domain.distance.Walks;
import org.riddlewalk.domain.geo.Bounds;
import org.riddlewalk.domain.geo.Position;
import org.riddlewalk.domain.input.Checks;
import org.riddlewalk.domain.input.Keys;
import org.riddlewalk.domain.snapshot.CitySnapshot;
import org.riddlewalk.domain.snapshot.Network;
import org.riddlewalk.planner.problem.internal.TourWalks;
import org.riddlewalk.planner.request.Filter;
import org.riddlewalk.planner.request.NoTourException;
import org.riddlewalk.planner.request.TourRequest;

/** Says why a request has no tour, and what would work. */
final class Refusals {
    private static final int CITY_MARGIN_METERS = 3000;
    private static final int MAX_METERS_TO_PATH = 300;

    private Refusals() {}

    static void checkRequest(CitySnapshot city, Network network, TourRequest request) {
        List<String> categories = city.categories().stream().map(Category::id).toList();
        for (String category : new TreeSet<>(request.filter().categories())) {
            if (!categories.contains(category)) {
                throw Checks.unknown("categories", category, categories);
            }
        }
        if (network.sites().isEmpty()) {
            throw new NoTourException(
                    "city",
                    city.city().name()
                            + " has no place to visit yet. An editor must publish one, and its distances must be measured.");
        }
        checkPosition(city, network.walks(), "start", request.start());
        checkPosition(city, network.walks(), "end", request.end());
    }

    private static void checkPosition(CitySnapshot city, Walks walks, String field, Position position) {
        Bounds area = city.bounds().orElseThrow().widened(CITY_MARGIN_METERS);
        if (!area.contains(position.lat(), position.lon())) {
            String name = city.city().name();
            throw new NoTourException(
                    field,
                    area.contains(position.lon(), position.lat())
                            ? "%s has latitude and longitude swapped; send lat %s and lon %s."
                                    .formatted(field, position.lon(), position.lat())
                            : String.format(
                                    Locale.ROOT,
                                    "%s lies outside %s; choose a point with lat from %.3f to %.3f and lon from %.3f to %.3f.",
                                    field,
                                    name,
                                    area.south(),
                                    area.north(),
                                    area.west(),
                                    area.east()));
        }
        if (walks.metersToPath(position) > MAX_METERS_TO_PATH) {
            throw new NoTourException(
                    field,
                    "%s is more than %s m from any path that can be reached from there; choose a point on a street nearer to the places."
                            .formatted(field, MAX_METERS_TO_PATH));
        }
    }

    /** Applies the filter's lists one after the other, to name the one that leaves nothing. */
    static NoTourException nothingMatches(List<Candidate> left, Filter filter) {
        if (left.isEmpty()) {
            return new NoTourException("exclude", "exclude leaves no place to visit; name fewer.");
        }
        List<Candidate> inCategories = left.stream()
                .filter(each -> filter.asksFor(each.riddle().category()))
                .toList();
        if (inCategories.isEmpty()) {
            return emptiedBy("categories", left, each -> each.riddle().category());
        }
        List<Candidate> inDifficulties = inCategories.stream()
                .filter(each -> filter.asksFor(each.riddle().difficulty()))
                .toList();
        return inDifficulties.isEmpty()
                ? emptiedBy(
                        "difficulties",
                        inCategories,
                        each -> Keys.of(each.riddle().difficulty()))
                : emptiedBy(
                        "prominences",
                        inDifficulties,
                        each -> Keys.of(each.poi().prominence()));
    }

    private static NoTourException emptiedBy(String field, List<Candidate> before, Function<Candidate, String> value) {
        String cure = before.stream().map(value).distinct().sorted().collect(Collectors.joining(", "));
        return new NoTourException(
                field, "No riddle is left once %s is applied; add one of: %s.".formatted(field, cure));
    }

    /** Nothing fits: because of the time, or else because of opening hours. */
    static NoTourException nothingFits(TourWalks walks, TourRequest request, List<Candidate> wanted) {
        Ends ends = Ends.forLongestTour(walks, request);
        double least = wanted.stream()
                .mapToDouble(candidate -> ends.secondsAsOnlyStop(candidate, request.pace()))
                .min()
                .orElseThrow();
        return least <= request.durationMinutes() * 60
                ? new NoTourException(
                        "startTime",
                        "Every matching place within reach is closed then; choose another startTime, or widen the filters.")
                : tooLittleTime(request, least, "start", "a matching place");
    }

    static NoTourException tooLittleTime(TourRequest request, double leastSeconds, String field, String goal) {
        if (leastSeconds > TourRequest.MAX_MINUTES * 60) {
            return new NoTourException(
                    field,
                    "No walk of up to %s minutes from this start to this end reaches %s; change %s."
                            .formatted(TourRequest.MAX_MINUTES, goal, field));
        }
        int minutes = (int) Math.ceil(leastSeconds / 60);
        return new NoTourException(
                minutes,
                "durationMinutes is %s, too short to reach %s; allow at least %s."
                        .formatted(Checks.plain(request.durationMinutes()), goal, minutes));
    }
}
