package org.riddlewalk.planner.problem;

import org.riddlewalk.domain.distance.Walks;
import org.riddlewalk.planner.request.TourRequest;

/** The walks between a request's start and end and each place, as far as a limit. */
final class Ends {
    final int[] fromStart;
    final int[] toEnd;
    final int[] toStart;
    final int direct;

    Ends(Walks walks, TourRequest request, int maxMeters) {
        fromStart = walks.metersFrom(request.start(), maxMeters);
        toEnd = walks.metersTo(request.end(), maxMeters);
        boolean roundTrip = request.start().equals(request.end());
        // Only bunching looks back at the start, and no farther than one leg.
        toStart = roundTrip
                ? toEnd
                : walks.metersTo(request.start(), (int) Math.ceil(request.pace().legMeters()));
        direct = roundTrip ? 0 : walks.metersBetween(request.start(), request.end(), maxMeters);
    }

    /** The walk from the start by one place to the end. */
    int via(int place) {
        return fromStart[place] + toEnd[place];
    }
}
