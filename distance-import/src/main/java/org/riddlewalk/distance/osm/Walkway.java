package org.riddlewalk.distance.osm;

import org.jspecify.annotations.Nullable;
import org.riddlewalk.distance.street.internal.WayFacts;
import org.riddlewalk.domain.distance.Profile;
import org.riddlewalk.domain.distance.internal.WayHours;
import org.riddlewalk.domain.distance.internal.WayKind;

/**
 * How a way, a square or a gate may be walked.
 *
 * @param lastResort whether it is allowed, but no place for walkers
 * @param quietFactor what a metre costs a quiet walk outside parks
 * @param layer 0 on the ground
 */
record Walkway(
        WayFacts facts,
        boolean forward,
        boolean backward,
        boolean stepFree,
        boolean lastResort,
        double quietFactor,
        int layer) {
    /** Enough to take any likely way round, and little enough to bridge a gap in the mapped pavements. */
    private static final double LAST_RESORT_FACTOR = 10;

    static final double MAIN_ROAD_NOISE = 2.5;
    static final double STREET_NOISE = 1.6;
    static final double PATH_NOISE = 1.25;

    /** What a metre costs; infinite where the profile may not go. */
    double costFactor(Profile profile) {
        double factor = switch (profile) {
            case WALK -> 1;
            case STEP_FREE -> stepFree ? 1 : Double.POSITIVE_INFINITY;
            case QUIET -> quietFactor;
        };
        return lastResort ? LAST_RESORT_FACTOR * factor : factor;
    }

    Walkway with(WayFacts other) {
        return new Walkway(other, forward, backward, stepFree, lastResort, quietFactor, layer);
    }

    /** A path takes the hours of its park. Roads and their pavements stay open, and loud. */
    Walkway inPark(@Nullable WayHours parkHours) {
        if (quietFactor == MAIN_ROAD_NOISE || facts.kind() == WayKind.PAVEMENT || facts.kind() == WayKind.CROSSING) {
            return this;
        }
        boolean locked = facts.hours() == null && facts.kind() != WayKind.STREET && layer == 0;
        WayFacts timed = new WayFacts(facts.name(), facts.kind(), facts.footing(), locked ? parkHours : facts.hours());
        return new Walkway(timed, forward, backward, stepFree, lastResort, 1, layer);
    }

    /** For the straight lines across it, if it is an area. */
    Walkway across(boolean hasSteps) {
        WayFacts lines = new WayFacts(facts.name(), WayKind.SQUARE, facts.footing(), facts.hours());
        return new Walkway(lines, true, true, stepFree && !hasSteps, lastResort, quietFactor, layer);
    }
}
