package org.riddlewalk.web.operating;

import java.time.Duration;

/** The processor time that one client's tours took lately. All times are in nanoseconds. */
final class Usage {
    /** Nearly all tours that the walker's page asks for take less, and a large {@code exact} search several times more. */
    static final long LONG_TOUR = Duration.ofMillis(200).toNanos();

    /** An odd slow tour, such as the first after a start, must not make a client heavy. */
    private static final long HEAVY = Duration.ofSeconds(1).toNanos();

    private static final long HALF_LIFE = Duration.ofSeconds(20).toNanos();

    private double inShortTours;
    private double inLongTours;
    private long asOf;

    Usage(long now) {
        asOf = now;
    }

    void add(long spent, long now) {
        double kept = kept(now);
        inShortTours = inShortTours * kept + (spent < LONG_TOUR ? spent : 0);
        inLongTours = inLongTours * kept + (spent < LONG_TOUR ? 0 : spent);
        asOf = now;
    }

    double total(long now) {
        return (inShortTours + inLongTours) * kept(now);
    }

    /** A newcomer is neither this nor heavy. */
    boolean mostlyShort() {
        return inShortTours > inLongTours;
    }

    boolean heavy(long now) {
        return !mostlyShort() && inLongTours * kept(now) > HEAVY;
    }

    long lastServed() {
        return asOf;
    }

    private double kept(long now) {
        return Math.pow(0.5, (double) (now - asOf) / HALF_LIFE);
    }
}
