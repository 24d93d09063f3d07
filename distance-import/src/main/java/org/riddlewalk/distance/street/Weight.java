package org.riddlewalk.distance.street;

/**
 * A walk's cost and length in one long, the cost in the upper half. Adding and comparing such numbers is exact and
 * breaks ties by length, so that every search, in either direction, finds the same metres.
 */
final class Weight {
    /** No walk. Three of these can be added without overflow. */
    static final long NONE = Long.MAX_VALUE / 4;

    private Weight() {}

    static long of(long cost, int lengthCm) {
        return Math.min(NONE, cost << 32 | lengthCm);
    }

    static long cost(long weight) {
        return weight >>> 32;
    }

    static int lengthCm(long weight) {
        return (int) weight;
    }

    /** Of a straight line. Upwards, as edges are, so that A* never overestimates. */
    static long ofLine(double meters, double costFactor) {
        int lengthCm = (int) Math.ceil(meters * Edges.CM_PER_METER);
        return of((long) (lengthCm * costFactor), lengthCm);
    }

    static int meters(long weight) {
        return ((int) weight + Edges.CM_PER_METER / 2) / Edges.CM_PER_METER;
    }
}
