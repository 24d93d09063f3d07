package org.riddlewalk.web.api.tour;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.riddlewalk.domain.distance.internal.Trail;
import org.riddlewalk.domain.geo.Position;
import org.riddlewalk.domain.poi.Poi;
import org.riddlewalk.planner.request.TourRequest;
import org.riddlewalk.planner.tour.Leg;
import org.riddlewalk.planner.tour.Tour;
import org.riddlewalk.web.api.directions.internal.Directions;
import org.riddlewalk.web.api.directions.internal.Step;

/** A leg's directions, from the best that is known of it: its streets, its line, or only its ends. */
final class LegSteps {
    private LegSteps() {}

    /** Null unless the request asks for them. */
    static @Nullable List<Step> of(TourRequest request, Tour tour, int index, List<String> languages) {
        if (!request.directions()) {
            return null;
        }
        Leg leg = tour.legs().get(index);
        Poi goal = index < tour.stops().size() ? tour.stops().get(index).poi() : null;
        Position from =
                index == 0 ? request.start() : tour.stops().get(index - 1).poi().walkTarget();
        Position to = goal == null ? request.end() : goal.walkTarget();
        Trail trail = leg.trail();
        return Directions.of(
                trail != null ? trail : Trail.of(leg.path().size() < 2 ? List.of(from, to) : leg.path()),
                leg.meters(),
                goal == null ? null : goal.name(languages),
                languages.get(0));
    }
}
