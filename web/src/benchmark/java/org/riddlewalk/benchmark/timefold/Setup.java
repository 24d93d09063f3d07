package org.riddlewalk.benchmark.timefold;

import ai.timefold.solver.core.api.solver.Solver;
import ai.timefold.solver.core.api.solver.SolverConfigOverride;
import ai.timefold.solver.core.api.solver.SolverFactory;
import ai.timefold.solver.core.config.constructionheuristic.ConstructionHeuristicPhaseConfig;
import ai.timefold.solver.core.config.heuristic.selector.move.composite.UnionMoveSelectorConfig;
import ai.timefold.solver.core.config.heuristic.selector.move.factory.MoveIteratorFactoryConfig;
import ai.timefold.solver.core.config.heuristic.selector.move.generic.list.ListChangeMoveSelectorConfig;
import ai.timefold.solver.core.config.heuristic.selector.move.generic.list.ListSwapMoveSelectorConfig;
import ai.timefold.solver.core.config.localsearch.LocalSearchPhaseConfig;
import ai.timefold.solver.core.config.localsearch.decider.acceptor.LocalSearchAcceptorConfig;
import ai.timefold.solver.core.config.localsearch.decider.forager.LocalSearchForagerConfig;
import ai.timefold.solver.core.config.solver.EnvironmentMode;
import ai.timefold.solver.core.config.solver.SolverConfig;
import java.time.Duration;
import java.util.List;
import java.util.Locale;

/**
 * One way to set Timefold up.
 *
 * @param runs the time is shared among this many runs, of which the best counts
 */
record Setup(Start start, Moves moves, Acceptor acceptor, int runs) {
    enum Start {
        BEAM,
        CONSTRUCTION
    }

    enum Moves {
        BUILT_IN,
        SPLICES,
        BOTH
    }

    /** Annealing in which hard points have a temperature too may pass through tours that break a rule. */
    enum Acceptor {
        LATE_ACCEPTANCE,
        ANNEALING,
        HOT_ANNEALING,
        LENIENT_ANNEALING
    }

    /** The first is Timefold as it comes. */
    static final List<Setup> TRIED = List.of(
            new Setup(Start.CONSTRUCTION, Moves.BUILT_IN, Acceptor.LATE_ACCEPTANCE, 1),
            new Setup(Start.BEAM, Moves.BUILT_IN, Acceptor.HOT_ANNEALING, 1),
            new Setup(Start.BEAM, Moves.SPLICES, Acceptor.LATE_ACCEPTANCE, 1),
            new Setup(Start.BEAM, Moves.SPLICES, Acceptor.ANNEALING, 1),
            new Setup(Start.BEAM, Moves.SPLICES, Acceptor.HOT_ANNEALING, 1),
            new Setup(Start.BEAM, Moves.BOTH, Acceptor.HOT_ANNEALING, 1),
            new Setup(Start.BEAM, Moves.SPLICES, Acceptor.LENIENT_ANNEALING, 1),
            new Setup(Start.BEAM, Moves.SPLICES, Acceptor.HOT_ANNEALING, 4),
            new Setup(Start.BEAM, Moves.SPLICES, Acceptor.LENIENT_ANNEALING, 4));

    String name() {
        return "%s start, %s, %s, %s"
                .formatted(
                        start,
                        moves == Moves.BOTH ? "splices and built-in" : moves,
                        acceptor,
                        runs == 1 ? "1 run" : runs + " runs")
                .toLowerCase(Locale.ROOT)
                .replace('_', ' ');
    }

    /** The clock starts only when the solver is asked to solve. */
    Solver<Puzzle> solver(long seed, Duration limit) {
        SolverConfig config = new SolverConfig()
                .withSolutionClass(Puzzle.class)
                .withEntityClasses(Itinerary.class)
                .withEasyScoreCalculatorClass(Puzzle.Calculator.class)
                .withEnvironmentMode(EnvironmentMode.NO_ASSERT)
                .withRandomSeed(seed);
        config.setPhaseConfigList(
                start == Start.BEAM ? List.of(search()) : List.of(new ConstructionHeuristicPhaseConfig(), search()));
        return SolverFactory.<Puzzle>create(config)
                .buildSolver(new SolverConfigOverride<Puzzle>().withTerminationSpentLimit(limit));
    }

    private LocalSearchPhaseConfig search() {
        LocalSearchAcceptorConfig accepting = new LocalSearchAcceptorConfig();
        switch (acceptor) {
            case LATE_ACCEPTANCE -> accepting.setLateAcceptanceSize(400);
            case ANNEALING -> accepting.setSimulatedAnnealingStartingTemperature(temperature(0, 0.02));
            case HOT_ANNEALING -> accepting.setSimulatedAnnealingStartingTemperature(temperature(0, 0.06));
            case LENIENT_ANNEALING -> accepting.setSimulatedAnnealingStartingTemperature(temperature(100, 0.04));
        }
        LocalSearchPhaseConfig phase = new LocalSearchPhaseConfig()
                .withAcceptorConfig(accepting)
                .withForagerConfig(new LocalSearchForagerConfig().withAcceptedCountLimit(1));
        MoveIteratorFactoryConfig splices = new MoveIteratorFactoryConfig().withMoveIteratorFactoryClass(Splices.class);
        return switch (moves) {
            case BUILT_IN -> phase;
            case SPLICES -> phase.withMoveSelectorConfig(splices);
            case BOTH ->
                phase.withMoveSelectorConfig(new UnionMoveSelectorConfig()
                        .withMoveSelectors(
                                splices.withFixedProbabilityWeight(6.0),
                                new ListChangeMoveSelectorConfig().withFixedProbabilityWeight(1.0),
                                new ListSwapMoveSelectorConfig().withFixedProbabilityWeight(1.0)));
        };
    }

    private static String temperature(int hardPoints, double penalty) {
        return hardPoints + "hard/" + Math.round(penalty * Scorer.SOFT_UNIT) + "soft";
    }
}
