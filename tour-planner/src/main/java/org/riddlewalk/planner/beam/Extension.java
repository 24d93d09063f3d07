package org.riddlewalk.planner.beam;

import java.util.Comparator;

/** A partial tour and one more stop, as scored. */
record Extension(PartialTour tour, int stop, double score, boolean unseenCategory, double legVariance, long lot) {
    /** Step 5: how a near-tie is settled, the winner first. */
    static final Comparator<Extension> TIE_BREAK = Comparator.comparing((Extension each) -> !each.unseenCategory)
            .thenComparingDouble(Extension::legVariance)
            .thenComparingLong(Extension::lot);
}
