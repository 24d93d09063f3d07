package org.riddlewalk.benchmark.timefold;

import ai.timefold.solver.core.api.score.buildin.hardsoftlong.HardSoftLongScore;
import ai.timefold.solver.core.api.solver.Solver;
import ai.timefold.solver.core.impl.solver.DefaultSolver;
import java.time.Duration;
import org.riddlewalk.benchmark.Report;
import org.riddlewalk.benchmark.Sample;
import org.riddlewalk.planner.beam.BeamSearch;
import org.riddlewalk.planner.problem.Measures;
import org.riddlewalk.planner.problem.Problem;
import org.riddlewalk.planner.problem.Rules;

/** How one set-up fares against {@code balanced}, given a multiple of its time on each request. */
final class Standing {
    static final String[] COLUMNS = {
        "time",
        "Timefold's set-up",
        "tours",
        "our ms",
        "its ms",
        "its moves per ms",
        "our penalty",
        "its penalty",
        "we win",
        "tie",
        "it wins",
        "it has no tour"
    };

    private static final double TIE = 1e-6;

    final Setup setup;
    final Sample theirs = new Sample();
    private final int factor;
    private final Sample ours = new Sample();
    private final Sample ourMillis = new Sample();
    private final Sample theirMillis = new Sample();
    private long moves;
    private int wins;
    private int losses;
    private int failures;

    /** A request as {@code balanced} solved it. */
    record Round(Problem problem, long seed, double penalty, double millis) {}

    Standing(Setup setup, int factor) {
        this.setup = setup;
        this.factor = factor;
    }

    void play(Round round) {
        Problem problem = round.problem();
        int[] beam = new BeamSearch(problem, problem.request().beamWidth(), round.seed())
                .route()
                .orElseThrow();
        Duration limit = Duration.ofMillis((long) Math.ceil(round.millis() * factor / setup.runs()));
        double best = Double.POSITIVE_INFINITY;
        long nanos = 0;
        for (int run = 0; run < setup.runs(); run++) {
            Solver<Puzzle> solver = setup.solver(round.seed() * setup.runs() + run, limit);
            Puzzle puzzle = new Puzzle(problem, setup.start() == Setup.Start.BEAM ? beam : new int[0]);
            long began = System.nanoTime();
            Puzzle solved = solver.solve(puzzle);
            nanos += System.nanoTime() - began;
            moves += ((DefaultSolver<Puzzle>) solver).getSolverScope().getMoveEvaluationCount();
            best = Math.min(best, judge(solved));
        }
        if (Double.isInfinite(best)) {
            failures++;
            best = Measures.of(problem, beam).penalty();
        }
        theirs.add(best);
        theirMillis.add(nanos / 1e6);
        ours.add(round.penalty());
        ourMillis.add(round.millis());
        wins += round.penalty() < best - TIE ? 1 : 0;
        losses += round.penalty() > best + TIE ? 1 : 0;
    }

    /** The penalty by the planner's own definitions, infinite if a rule is broken. Timefold's score must agree. */
    private static double judge(Puzzle solved) {
        int[] route = solved.itinerary.route();
        boolean kept = new Rules(solved.problem).broken(route).isEmpty();
        double penalty = kept ? Measures.of(solved.problem, route).penalty() : Double.POSITIVE_INFINITY;
        // Scored afresh: a construction that the clock cuts off can leave the score of another state.
        HardSoftLongScore score = new Scorer(solved.problem).score(solved.itinerary.stops);
        if (kept != score.isFeasible() || (kept && Math.abs(penalty * Scorer.SOFT_UNIT + score.softScore()) > 1)) {
            throw new IllegalStateException("Timefold scores %s where the penalty is %s, so it solves another problem."
                    .formatted(score, penalty));
        }
        return penalty;
    }

    void print() {
        Report.row(
                factor + " ×",
                setup.name(),
                ours.size(),
                Report.decimal(ourMillis.mean(), 1),
                Report.decimal(theirMillis.mean(), 1),
                Report.decimal(moves / (theirMillis.mean() * theirMillis.size()), 0),
                Report.decimal(ours.mean(), 4),
                Report.decimal(theirs.mean(), 4),
                wins,
                ours.size() - wins - losses,
                losses,
                failures);
    }
}
