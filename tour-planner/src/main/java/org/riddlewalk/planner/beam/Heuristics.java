package org.riddlewalk.planner.beam;

/**
 * The sizes of the method's heuristics. The first three are the paper's; it leaves the others open. Tests turn one off
 * at a time to show what it does.
 *
 * @param legVariance per unit of mean squared deviation from the target leg, in target legs
 * @param nearTie scores this close count as equal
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
    static final Heuristics STANDARD = new Heuristics(0.4, 0.2, 0.6, 0.05, 0.5, 0.05, 0.3, 0.002, true, true);
}
