package org.riddlewalk.benchmark.timefold;

import ai.timefold.solver.core.api.domain.solution.PlanningEntityProperty;
import ai.timefold.solver.core.api.domain.solution.PlanningScore;
import ai.timefold.solver.core.api.domain.solution.PlanningSolution;
import ai.timefold.solver.core.api.domain.solution.ProblemFactCollectionProperty;
import ai.timefold.solver.core.api.domain.solution.cloner.SolutionCloner;
import ai.timefold.solver.core.api.domain.valuerange.ValueRangeProvider;
import ai.timefold.solver.core.api.score.buildin.hardsoftlong.HardSoftLongScore;
import ai.timefold.solver.core.api.score.calculator.EasyScoreCalculator;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.riddlewalk.planner.problem.Neighbours;
import org.riddlewalk.planner.problem.Problem;

/** One request as Timefold's planning solution. */
@PlanningSolution(solutionCloner = Puzzle.Cloner.class)
public class Puzzle {
    final Problem problem;
    final Neighbours neighbours;
    private final Scorer scorer;

    @ProblemFactCollectionProperty
    @ValueRangeProvider
    List<Visit> visits;

    @PlanningEntityProperty
    Itinerary itinerary = new Itinerary();

    @PlanningScore
    HardSoftLongScore score;

    Puzzle(Problem problem, int[] start) {
        this.problem = problem;
        neighbours = new Neighbours(problem, problem.legMeters());
        scorer = new Scorer(problem);
        visits = IntStream.range(0, problem.size()).mapToObj(Visit::new).toList();
        Arrays.stream(start).forEach(node -> itinerary.stops.add(visits.get(node)));
    }

    private Puzzle(Puzzle original) {
        problem = original.problem;
        neighbours = original.neighbours;
        scorer = original.scorer;
        visits = original.visits;
        itinerary.stops.addAll(original.itinerary.stops);
        score = original.score;
    }

    /** Copies only the stops, which is faster than the default's reflection. */
    public static final class Cloner implements SolutionCloner<Puzzle> {
        @Override
        public Puzzle cloneSolution(Puzzle original) {
            return new Puzzle(original);
        }
    }

    public static final class Calculator implements EasyScoreCalculator<Puzzle, HardSoftLongScore> {
        @Override
        public HardSoftLongScore calculateScore(Puzzle puzzle) {
            return puzzle.scorer.score(puzzle.itinerary.stops);
        }
    }
}
