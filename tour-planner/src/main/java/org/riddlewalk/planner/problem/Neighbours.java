package org.riddlewalk.planner.problem;

import java.util.Arrays;

/** For each node, the candidates in order of how well a leg to them meets the wished length. Built on first use. */
public final class Neighbours {
    private final Problem problem;
    private final int count;
    private final int legMeters;
    private final int[] lists;
    private final boolean[] built;
    private final int[] errors;

    /** Each list has the best {@code most}, or all candidates if there are fewer. */
    public Neighbours(Problem problem, int most, double legMeters) {
        this.problem = problem;
        this.legMeters = (int) legMeters;
        count = Math.min(most, problem.size());
        lists = new int[(problem.size() + 2) * count];
        built = new boolean[problem.size() + 2];
        errors = new int[count];
    }

    public int count() {
        return count;
    }

    /** For the end, which no leg leaves, the legs are those that lead to it. */
    public int get(int node, int rank) {
        if (!built[node]) {
            build(node);
        }
        return lists[node * count + rank];
    }

    private void build(int node) {
        int first = node * count;
        Arrays.fill(errors, Integer.MAX_VALUE);
        for (int other = 0; other < problem.size(); other++) {
            int error = Math.abs(
                    (node == problem.end() ? problem.meters(other, node) : problem.meters(node, other)) - legMeters);
            if (error < errors[count - 1]) {
                int rank = Math.min(other, count - 1);
                for (; rank > 0 && errors[rank - 1] > error; rank--) {
                    errors[rank] = errors[rank - 1];
                    lists[first + rank] = lists[first + rank - 1];
                }
                errors[rank] = error;
                lists[first + rank] = other;
            }
        }
        built[node] = true;
    }
}
