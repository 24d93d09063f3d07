package org.riddlewalk.distance.street.internal;

/** Whether a walk may begin on an edge. Street graphs store the ordinals. */
public enum Footing {
    /** Underground or indoors. */
    NONE(Double.POSITIVE_INFINITY),
    GROUND(0),
    /** A place is more likely to stand below it. */
    BRIDGE(20),
    /** No place for walkers. */
    LAST_RESORT(25),
    /** This profile cannot get there. A place that clearly stands on it is out of reach, and not moved to a street below. */
    OUT_OF_REACH(10);

    /** How much farther off it counts than it is. */
    public final double handicapMeters;

    Footing(double handicapMeters) {
        this.handicapMeters = handicapMeters;
    }
}
