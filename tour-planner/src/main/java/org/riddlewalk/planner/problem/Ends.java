package org.riddlewalk.planner.problem;

import org.riddlewalk.domain.city.Pace;
import org.riddlewalk.domain.distance.Walks;
import org.riddlewalk.planner.problem.internal.TourWalks;
import org.riddlewalk.planner.request.TourRequest;

/** The walks between a request's start and end and each place, as far as a limit. */
final class Ends {
    final int[] fromStart;
    final int[] toEnd;
    final int[] toStart;
    final int direct;

    private Ends(TourWalks tour, TourRequest request, int maxMeters) {
        Walks walks = tour.later();
        fromStart = tour.firstLeg().metersFrom(request.start(), maxMeters);
        toEnd = walks.metersTo(request.end(), maxMeters);
        boolean roundTrip = request.start().equals(request.end());
        // Only bunching looks back at the start, and no farther than one leg.
        toStart = roundTrip
                ? toEnd
                : walks.metersTo(request.start(), (int) Math.ceil(request.pace().legMeters()));
        direct = roundTrip ? 0 : tour.firstLeg().metersBetween(request.start(), request.end(), maxMeters);
    }

    static Ends within(double minutes, TourWalks walks, TourRequest request) {
        return new Ends(
                walks, request, (int) Math.ceil(minutes * 60 * request.pace().walkingSpeedMps()));
    }

    /** Far enough to say how long a tour would have to be. */
    static Ends forLongestTour(TourWalks walks, TourRequest request) {
        return within(TourRequest.MAX_MINUTES, walks, request);
    }

    double secondsAsOnlyStop(Candidate candidate, Pace pace) {
        int place = candidate.site().place();
        return (fromStart[place] + toEnd[place]) / pace.walkingSpeedMps() + candidate.visitSeconds(pace);
    }
}
