package org.riddlewalk.benchmark.timefold;

import ai.timefold.solver.core.api.score.director.ScoreDirector;
import ai.timefold.solver.core.impl.heuristic.move.AbstractMove;
import ai.timefold.solver.core.impl.heuristic.selector.move.factory.MoveIteratorFactory;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Random;
import org.riddlewalk.planner.problem.Problem;

/**
 * A move made for this problem: a short run of stops gives way to unassigned ones that lie about a leg apart. It stands
 * in for nearby selection, which only Timefold's paid edition has.
 */
public final class Splices implements MoveIteratorFactory<Puzzle, Splices.Splice> {
    private static final int NEIGHBOURS = 48;

    private static final int[] LENGTHS = {0, 1, 1, 1, 2, 2, 3};
    private static final int DRAWS = 4;

    @Override
    public long getSize(ScoreDirector<Puzzle> director) {
        Puzzle puzzle = director.getWorkingSolution();
        return (puzzle.itinerary.stops.size() + 1L) * puzzle.visits.size();
    }

    @Override
    public Iterator<Splice> createOriginalMoveIterator(ScoreDirector<Puzzle> director) {
        throw new UnsupportedOperationException("Splices are only drawn at random.");
    }

    @Override
    public Iterator<Splice> createRandomMoveIterator(ScoreDirector<Puzzle> director, Random chance) {
        return new Iterator<>() {
            @Override
            public boolean hasNext() {
                return true;
            }

            @Override
            public Splice next() {
                return draw(director.getWorkingSolution(), chance);
            }
        };
    }

    private static Splice draw(Puzzle puzzle, Random chance) {
        Problem problem = puzzle.problem;
        List<Visit> stops = puzzle.itinerary.stops;
        int removed = Math.min(stops.size(), LENGTHS[chance.nextInt(LENGTHS.length)]);
        int wanted = removed == 0 ? 1 : chance.nextInt(4) > 0 ? removed : removed + 2 * chance.nextInt(2) - 1;
        int from = chance.nextInt(stops.size() - removed + 1);
        int last = from == 0 ? problem.start() : stops.get(from - 1).node;
        int after = from + removed == stops.size() ? problem.end() : stops.get(from + removed).node;
        List<Visit> added = new ArrayList<>(wanted);
        for (int left = wanted; left > 0; left--) {
            Visit best = null;
            double leastError = Double.POSITIVE_INFINITY;
            for (int draw = 0; draw < DRAWS; draw++) {
                // Now and then any candidate, so that none is out of reach.
                Visit visit = puzzle.visits.get(
                        chance.nextInt(8) == 0
                                ? chance.nextInt(problem.size())
                                : puzzle.neighbours.get(last, chance.nextInt(Math.min(NEIGHBOURS, problem.size()))));
                double error = Math.abs(problem.meters(visit.node, after) - left * problem.legMeters())
                        + Math.abs(problem.meters(last, visit.node) - problem.legMeters());
                if (error < leastError && !stops.contains(visit) && !added.contains(visit)) {
                    best = visit;
                    leastError = error;
                }
            }
            if (best != null) {
                added.add(best);
                last = best.node;
            }
        }
        return new Splice(from, from + removed, added);
    }

    public static final class Splice extends AbstractMove<Puzzle> {
        private final int from;
        private final int to;
        private final List<Visit> added;

        private Splice(int from, int to, List<Visit> added) {
            this.from = from;
            this.to = to;
            this.added = added;
        }

        @Override
        public boolean isMoveDoable(ScoreDirector<Puzzle> director) {
            return to > from || !added.isEmpty();
        }

        @Override
        protected void doMoveOnGenuineVariables(ScoreDirector<Puzzle> director) {
            Itinerary itinerary = director.getWorkingSolution().itinerary;
            List<Visit> run = itinerary.stops.subList(from, to);
            List<Visit> removed = List.copyOf(run);
            removed.forEach(
                    visit -> director.beforeListVariableElementUnassigned(itinerary, Itinerary.VARIABLE, visit));
            added.forEach(visit -> director.beforeListVariableElementAssigned(itinerary, Itinerary.VARIABLE, visit));
            director.beforeListVariableChanged(itinerary, Itinerary.VARIABLE, from, to);
            run.clear();
            run.addAll(added);
            director.afterListVariableChanged(itinerary, Itinerary.VARIABLE, from, from + added.size());
            removed.forEach(visit -> director.afterListVariableElementUnassigned(itinerary, Itinerary.VARIABLE, visit));
            added.forEach(visit -> director.afterListVariableElementAssigned(itinerary, Itinerary.VARIABLE, visit));
        }
    }
}
