package org.riddlewalk.planner.balanced;

import java.util.Arrays;
import java.util.Collections;
import java.util.stream.IntStream;
import org.riddlewalk.planner.problem.Neighbours;
import org.riddlewalk.planner.problem.Problem;

/** Proposes changes to a draft. New stops come from the neighbour lists, so most proposals have legs of a good length. */
final class Moves {
    /** A step looks at the best 8, 16, 32, 64 or 128 neighbours, each as often: good legs mostly, but not only. */
    private static final int FEWEST_NEIGHBOURS = 8;

    private static final int WIDTHS = 5;

    /** Of those, it compares so many in a row, which costs one throw of the dice. */
    private static final int TRIES = 6;

    /** The moves, each with its share of all proposals in percent. */
    private enum Kind {
        REPLACE_ONE(30),
        REPLACE_TWO(20),
        REPLACE_THREE(8),
        INSERT(5),
        SPLIT(8),
        MERGE(8),
        REMOVE(5),
        SHIFT(10),
        REVERSE(3),
        LEAP(3);

        private final int percent;

        Kind(int percent) {
            this.percent = percent;
        }
    }

    private static final Kind[] DECK = Arrays.stream(Kind.values())
            .flatMap(kind -> Collections.nCopies(kind.percent, kind).stream())
            .toArray(Kind[]::new);

    private final Problem problem;
    private final Dice dice;
    private final Neighbours neighbours;
    private final int[] mustSee;
    private final int legMeters;

    Moves(Problem problem, Dice dice, double legMeters, Neighbours neighbours) {
        this.problem = problem;
        this.dice = dice;
        this.legMeters = (int) legMeters;
        this.neighbours = neighbours;
        mustSee = IntStream.range(0, problem.size()).filter(problem::mustSee).toArray();
    }

    void propose(Draft draft, Splice splice) {
        switch (DECK[dice.below(DECK.length)]) {
            case REPLACE_ONE -> regrow(draft, splice, 1, 1);
            case REPLACE_TWO -> regrow(draft, splice, 2, 2);
            case INSERT -> regrow(draft, splice, 0, 1);
            case SPLIT -> regrow(draft, splice, 1, 2);
            case MERGE -> regrow(draft, splice, 2, 1);
            case REMOVE -> regrow(draft, splice, 1, 0);
            case SHIFT -> shift(draft, splice);
            case REVERSE -> reverse(draft, splice);
            case LEAP -> leap(draft, splice);
            case REPLACE_THREE -> regrow(draft, splice, 3, 2 + dice.below(2));
        }
    }

    /** Takes some neighbouring stops out, and grows new ones across the gap from one side. */
    private void regrow(Draft draft, Splice splice, int out, int in) {
        int taken = Math.min(out, draft.stops);
        int from = dice.below(draft.stops - taken + 1);
        splice.replace(from, from + taken);
        splice.size = in;
        boolean forwards = dice.below(2) == 0;
        int last = draft.point(forwards ? from - 1 : splice.to);
        int goal = draft.point(forwards ? splice.to : from - 1);
        for (int i = 0; i < in; i++) {
            last = step(last, goal, in - i);
            splice.nodes[forwards ? i : in - 1 - i] = last;
        }
    }

    /** Of a few neighbours of {@code from}, the one that lies most nearly {@code legsLeft} legs from the goal. */
    private int step(int from, int goal, int legsLeft) {
        int best = 0;
        int reach = Math.min(problem.size(), FEWEST_NEIGHBOURS << dice.below(WIDTHS));
        int leastError = Integer.MAX_VALUE;
        int tries = Math.min(TRIES, (reach + 1) / 2);
        int first = dice.below(reach - tries + 1);
        for (int rank = first; rank < first + tries; rank++) {
            int node = neighbours.get(from, rank);
            int meters = goal == problem.end() ? problem.meters(node, goal) : problem.meters(goal, node);
            int error = Math.abs(meters - legsLeft * legMeters);
            best = error < leastError ? node : best;
            leastError = Math.min(error, leastError);
        }
        return best;
    }

    /** Drops a stop and adds one elsewhere, which moves slack along the route at the same number of stops. */
    private void shift(Draft draft, Splice splice) {
        int dropped = dice.below(draft.stops);
        int gap = dice.below(draft.stops + 1);
        int added = dice.below(8) == 0 ? draft.route[dropped] : step(draft.point(gap - 1), draft.point(gap), 1);
        splice.replace(Math.min(dropped, gap), Math.max(dropped + 1, gap));
        for (int i = splice.from; i <= splice.to; i++) {
            if (i == gap) {
                splice.add(added);
            }
            if (i != dropped && i < splice.to) {
                splice.add(draft.route[i]);
            }
        }
    }

    private void reverse(Draft draft, Splice splice) {
        int one = dice.below(draft.stops);
        int other = dice.below(draft.stops);
        splice.replace(Math.min(one, other), Math.max(one, other) + 1);
        for (int i = splice.to - 1; i >= splice.from; i--) {
            splice.add(draft.route[i]);
        }
    }

    /** Brings in a candidate that no neighbour list may hold: a rare theme, say, or a must-see POI. */
    private void leap(Draft draft, Splice splice) {
        int from = dice.below(draft.stops + 1);
        splice.replace(from, Math.min(draft.stops, from + dice.below(3)));
        splice.add(
                mustSee.length > 0 && dice.below(2) == 0
                        ? mustSee[dice.below(mustSee.length)]
                        : dice.below(problem.size()));
    }
}
