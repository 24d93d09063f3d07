package org.riddlewalk.distance.osm;

import org.riddlewalk.distance.progress.Progress;

/** A part of some work, which takes its progress from one percentage to another. */
record Stage(Progress whole, int fromPercent, int toPercent) implements Progress {
    private static final long STEPS_PER_PERCENT = 100;

    @Override
    public void report(long done, long total) {
        double share = total == 0 ? 0 : Math.min(1, (double) done / total);
        whole.report(
                (long) ((fromPercent + share * (toPercent - fromPercent)) * STEPS_PER_PERCENT),
                100 * STEPS_PER_PERCENT);
    }
}
