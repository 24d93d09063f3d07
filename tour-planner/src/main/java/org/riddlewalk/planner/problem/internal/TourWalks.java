package org.riddlewalk.planner.problem.internal;

import org.riddlewalk.domain.distance.Walks;

/**
 * One tour's walks. Ways that are closed for its first leg may be open later, and the other way round: a walker can leave a
 * park that is about to be locked.
 */
public record TourWalks(Walks firstLeg, Walks later) {
    public static TourWalks of(Walks walks) {
        return new TourWalks(walks, walks);
    }

    public Walks ofLeg(int leg) {
        return leg == 0 ? firstLeg : later;
    }
}
