package org.riddlewalk.planner.problem;

import java.util.Arrays;

/**
 * For each node, all candidates in order of how well a leg to them meets the wished length. A list is built on first
 * use, by counting sort into narrow bands of error; the last band takes the rest.
 */
public final class Neighbours {
    private static final int BANDS = 128;
    private static final int BANDS_PER_LEG = 40;

    private final Problem problem;
    private final double legMeters;
    private final double bandsPerMeter;
    private final char[] lists;
    private final boolean[] built;
    private final int[] bandOf;
    private final int[] next = new int[BANDS + 1];

    /** For the problem of a {@link Selection}: the lists take the square of its size. */
    public Neighbours(Problem problem, double legMeters) {
        this.problem = problem;
        this.legMeters = legMeters;
        bandsPerMeter = BANDS_PER_LEG / legMeters;
        lists = new char[(problem.size() + 2) * problem.size()];
        built = new boolean[problem.size() + 2];
        bandOf = new int[problem.size()];
    }

    /** For the end, which no leg leaves, the legs are those that lead to it. */
    public int get(int node, int rank) {
        if (!built[node]) {
            build(node);
        }
        return lists[node * bandOf.length + rank];
    }

    /** Neither this neighbour nor a later one misses the wished length by less. */
    public double leastErrorFrom(int node, int neighbour) {
        return band(node, neighbour) / bandsPerMeter;
    }

    private int band(int node, int other) {
        int meters = node == problem.end() ? problem.meters(other, node) : problem.meters(node, other);
        return Math.min(BANDS - 1, (int) (Math.abs(meters - legMeters) * bandsPerMeter));
    }

    private void build(int node) {
        Arrays.fill(next, 0);
        for (int other = 0; other < bandOf.length; other++) {
            bandOf[other] = band(node, other);
            next[bandOf[other] + 1]++;
        }
        for (int band = 1; band < BANDS; band++) {
            next[band] += next[band - 1];
        }
        for (int other = 0; other < bandOf.length; other++) {
            lists[node * bandOf.length + next[bandOf[other]]++] = (char) other;
        }
        built[node] = true;
    }
}
