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
                    "%s is more than %s m from any known path; choose a point on a street nearer to the places."
                            .formatted(field, MAX_METERS_TO_PATH));
        }
    }

    /** Applies the filter's lists one after the other, to name the one that leaves nothing. */
    static NoTourException nothingMatches(Network network, Filter filter) {
        List<Candidate> left = network.sites().stream()
                .flatMap(site -> site.poi().riddles().stream().map(riddle -> new Candidate(site, riddle)))
                .toList();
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

    static NoTourException tooLittleTime(Network network, TourRequest request, List<Candidate> matching) {
        int maxSeconds = TourRequest.MAX_MINUTES * 60;
        Ends ends = new Ends(
                network.walks(), request, (int) (maxSeconds * request.pace().walkingSpeedMps()));
        double least = matching.stream()
                .mapToDouble(candidate -> Problems.secondsAsOnlyStop(candidate, ends, request.pace()))
                .min()
                .orElseThrow();
        if (least > maxSeconds) {
            return new NoTourException(
                    "start",
                    "No matching place can be reached on foot between this start and end; choose other points, or widen the filters.");
        }
        int minutes = (int) Math.ceil(least / 60);
        return new NoTourException(
                minutes,
                "durationMinutes is %s, too short for even one stop; allow at least %s."
                        .formatted(Checks.plain(request.durationMinutes()), minutes));
    }
}
