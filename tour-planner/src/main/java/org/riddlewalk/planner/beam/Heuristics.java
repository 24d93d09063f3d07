package org.riddlewalk.planner.beam;

/**
 * The sizes of the method's heuristics. The first three are the paper's; it leaves the others open. Tests turn one off
 * at a time to show what it does.
 *
 * @param preference reward for a wished value that no stop has yet
 * @param proximity reward for being near the last stop
 * @param cost per 100 minutes of f, the time so far plus the walk to the end
 * @param sameCategory for repeating the last stop's category
 * @param legVariance per unit of mean squared deviation from the target leg, in target legs
 * @param newCategory reward for a category that no stop has yet
 * @param imbalance per unit of {@code rmsde}
 * @param nearTie scores this close count as equal
 * @param weighRarity whether a rare category counts for more
 * @param leadOn whether a next stop must lie farther from the start
 */
record Heuristics(
        double preference,
        double proximity,
        double cost,
        double sameCategory,
        double legVariance,
        double newCategory,
        double imbalance,
        double nearTie,
        boolean weighRarity,
        boolean leadOn) {
    static final Heuristics STANDARD = new Heuristics(
            /* preference= */ 0.4,
            /* proximity= */ 0.2,
            /* cost= */ 0.6,
            /* sameCategory= */ 0.05,
            /* legVariance= */ 0.5,
            /* newCategory= */ 0.05,
            /* imbalance= */ 0.3,
            /* nearTie= */ 0.002,
            /* weighRarity= */ true,
            /* leadOn= */ true);
}
