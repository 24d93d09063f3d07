package org.riddlewalk.distance.closure.internal;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.locationtech.jts.geom.LineString;
import org.riddlewalk.distance.street.internal.Plane;
import org.riddlewalk.domain.distance.internal.Closure;
import org.riddlewalk.domain.geo.Bounds;
import org.riddlewalk.domain.geo.Position;
import org.riddlewalk.domain.input.Checks;
import org.riddlewalk.domain.input.InvalidInputException;

/** What a new closure must be like. */
final class ClosureRules {
    private static final int MOST_REASON_CHARS = 200;
    private static final int MOST_POINTS = 200;
    private static final int LEAST_METERS = 2;

    /** As far out as streets are kept. */
    private static final int MARGIN_METERS = 3000;

    private ClosureRules() {}

    /** {@code city} is the box around the published POIs. */
    static void check(Closure closure, Optional<Bounds> city, Instant now) {
        checkShape(closure, city);
        Checks.required("reason", closure.reason(), MOST_REASON_CHARS);
        if (!closure.until().isAfter(closure.from())) {
            throw new InvalidInputException(
                    "until", "The closure must end after it begins; give a later time for until.");
        }
        if (!closure.until().isAfter(now)) {
            throw new InvalidInputException(
                    "until", "The closure would be over already; give a time to come for until.");
        }
    }

    private static void checkShape(Closure closure, Optional<Bounds> city) {
        List<Position> points = Checks.atMost("points", closure.points(), MOST_POINTS);
        if (points.stream().distinct().count() < (closure.area() ? 3 : 2)) {
            throw refusal(
                    closure.area()
                            ? "An area needs three corners or more; add some."
                            : "A way needs two points or more; add some along it.");
        }
        Bounds near = city.orElseThrow(
                        () -> refusal("The city has no published place to tell where it lies; publish one first."))
                .widened(MARGIN_METERS);
        if (!points.stream().allMatch(point -> near.contains(point.lat(), point.lon()))) {
            throw refusal(
                    "A point lies over 3 km outside the city's places; move it, or check that lat and lon are not swapped.");
        }
        List<Position> drawn = Stream.concat(points.stream(), points.stream().limit(closure.area() ? 1 : 0))
                .toList();
        LineString line = Plane.line(new Plane(points.get(0)).of(drawn));
        if (line.getLength() < LEAST_METERS) {
            throw refusal("The points lie within %s m of each other; set them farther apart.".formatted(LEAST_METERS));
        }
        if (closure.area() && !line.isSimple()) {
            throw refusal("The outline crosses itself; give the corners in their order around the area.");
        }
    }

    private static InvalidInputException refusal(String message) {
        return new InvalidInputException("points", message);
    }
}
