package org.riddlewalk.planner.problem.internal;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.riddlewalk.domain.distance.Walks;
import org.riddlewalk.domain.distance.internal.Streets;
import org.riddlewalk.domain.distance.internal.Trail;
import org.riddlewalk.domain.geo.Position;

/**
 * One tour's walks, on one thread. Ways that are closed for its first leg may be open later, and the other way round: a
 * walker can leave a park that is about to be locked.
 */
public final class TourWalks {
    private final Walks firstLeg;
    private final Walks later;
    private final Map<Ends, Trail> trails = new HashMap<>();

    private record Ends(boolean firstLeg, Position from, Position to) {}

    public TourWalks(Walks firstLeg, Walks later) {
        this.firstLeg = firstLeg;
        this.later = later;
    }

    public static TourWalks of(Walks walks) {
        return new TourWalks(walks, walks);
    }

    public Walks firstLeg() {
        return firstLeg;
    }

    public Walks later() {
        return later;
    }

    /** Empty unless the streets are ours. Routes that are compared share most legs, so each is searched once. */
    public Optional<Trail> trail(int leg, Position from, Position to) {
        return (leg == 0 ? firstLeg : later) instanceof Streets streets
                ? Optional.of(trails.computeIfAbsent(new Ends(leg == 0, from, to), unused -> streets.trail(from, to)))
                : Optional.empty();
    }
}
