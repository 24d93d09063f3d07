package org.riddlewalk.planner.problem;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.riddlewalk.domain.city.Pace;
import org.riddlewalk.domain.distance.Walks;
import org.riddlewalk.domain.input.Checks;
import org.riddlewalk.planner.request.NoTourException;
import org.riddlewalk.planner.request.TourRequest;

/** The quickest order of the must-see POIs, by dynamic programming over their subsets. Other stops may fill any wait. */
final class MustSeeOrder {
    private MustSeeOrder() {}

    /** The POIs' places in that order. Refuses the request if even this takes too long. */
    static List<Integer> of(List<List<Candidate>> riddlesByPoi, Walks walks, Ends ends, TourRequest request) {
        Pace pace = request.pace();
        List<Candidate> stops = riddlesByPoi.stream()
                .map(riddles -> Collections.min(riddles, Comparator.comparingInt(each -> each.visitSeconds(pace))))
                .toList();

        for (Candidate stop : stops) {
            double arrival = ends.fromStart[stop.site().place()] / pace.walkingSpeedMps();
            if (request.startTime() != null
                    && arrival < request.durationMinutes() * 60
                    && stop.opening().waitSeconds(arrival, stop.visitSeconds(pace)) == Opening.NEVER) {
                throw new NoTourException(
                        "include",
                        "%s is closed during this tour; choose another startTime, or leave it out."
                                .formatted(Checks.quote(stop.poi().id())));
            }
        }
        Step[][] quickest = new Step[1 << stops.size()][stops.size()];
        for (int seen = 1; seen < quickest.length; seen++) {
            for (int last = 0; last < stops.size(); last++) {
                if ((seen >> last & 1) != 0) {
                    quickest[seen][last] = arriveAt(stops.get(last), quickest[seen & ~(1 << last)], walks, ends, pace);
                }
            }
        }
        ToDoubleFunction<Step> total =
                step -> (step.meters + ends.toEnd[step.place]) / pace.walkingSpeedMps() + step.standingSeconds;
        Step best = Collections.min(Arrays.asList(quickest[quickest.length - 1]), Comparator.comparingDouble(total));
        if (total.applyAsDouble(best) > request.durationMinutes() * 60) {
            throw Refusals.tooLittleTime(
                    request,
                    total.applyAsDouble(best),
                    "include",
                    request.startTime() == null ? "every POI in include" : "every POI in include while it is open");
        }
        List<Integer> order = new ArrayList<>();
        for (Step step = best; step != null; step = step.before) {
            order.add(0, step.place);
        }
        return List.copyOf(order);
    }

    private record Step(@Nullable Step before, int place, int meters, int standingSeconds) {}

    private static Step arriveAt(Candidate stop, Step[] ways, Walks walks, Ends ends, Pace pace) {
        int place = stop.site().place();
        return Arrays.stream(ways)
                .filter(Objects::nonNull)
                .map(before -> visit(stop, before, before.meters + walks.meters(before.place, place), pace))
                .min(Comparator.comparingDouble(step -> step.meters / pace.walkingSpeedMps() + step.standingSeconds))
                .orElseGet(() -> visit(stop, null, ends.fromStart[place], pace));
    }

    private static Step visit(Candidate stop, @Nullable Step before, int meters, Pace pace) {
        int stood = before == null ? 0 : before.standingSeconds;
        int wait = stop.opening().waitSeconds(meters / pace.walkingSpeedMps() + stood, stop.visitSeconds(pace));
        return new Step(before, stop.site().place(), meters, stood + wait + stop.visitSeconds(pace));
    }
}
