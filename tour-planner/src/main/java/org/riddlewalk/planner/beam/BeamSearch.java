package org.riddlewalk.planner.beam;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.riddlewalk.domain.distance.Walks;
import org.riddlewalk.planner.problem.Measures;
import org.riddlewalk.planner.problem.Problem;
import org.riddlewalk.planner.problem.Rules;

/** The published CiRi-Engine method: beam search with A* costs. docs/planning.md numbers its steps. */
public final class BeamSearch {
    private final Problem problem;
    private final Heuristics heuristics;
    private final int width;
    private final SplittableRandom chance;
    private final Outlook outlook;
    private final Scoring scoring;
    private final MustSeeAhead ahead;
    private final Rules rules;

    public BeamSearch(Problem problem, int width, long seed) {
        this(problem, width, seed, Heuristics.STANDARD);
    }

    BeamSearch(Problem problem, int width, long seed, Heuristics heuristics) {
        this.problem = problem;
        this.heuristics = heuristics;
        this.width = width;
        chance = new SplittableRandom(seed);
        outlook = Outlook.of(problem);
        scoring = new Scoring(problem, heuristics, outlook.targetLegMeters());
        ahead = new MustSeeAhead(problem);
        rules = new Rules(problem);
    }

    /** The best of the finished tours, after 2-opt (step 7). */
    public Optional<int[]> route() {
        List<int[]> routes = finishedRoutes();
        routes.forEach(route -> rules.uncross(route, 0));
        return Measures.best(problem, routes.stream().filter(rules::kept));
    }

    /** Every tour that could go no further, in the order in which its stops were chosen. */
    List<int[]> finishedRoutes() {
        List<int[]> finished = new ArrayList<>();
        List<PartialTour> beam = List.of(new PartialTour(problem));
        while (!beam.isEmpty()) {
            Shortlist shortlist = new Shortlist(width, heuristics.nearTie());
            for (PartialTour tour : beam) {
                if (!extend(tour, shortlist) && tour.route.length > 0) {
                    finished.add(tour.route);
                }
            }
            beam = shortlist.best().stream()
                    .map(best -> new PartialTour(problem, best.tour(), best.stop(), outlook.targetLegMeters()))
                    .toList();
        }
        return finished;
    }

    private boolean extend(PartialTour tour, Shortlist shortlist) {
        if (tour.route.length == 0) {
            int nearest = IntStream.range(0, problem.size())
                    .filter(stop -> totalSeconds(tour, stop) <= problem.durationSeconds())
                    .map(stop -> problem.meters(problem.start(), stop))
                    .min()
                    .orElse(0);
            return offer(tour, shortlist, nearest, 0);
        }
        if (tour.route.length == outlook.maxStops()) {
            return false;
        }
        boolean homeward = outlook.loops()
                && problem.seconds(tour.walkedMeters, tour.standingSeconds) > problem.durationSeconds() / 2;
        boolean leadOn = heuristics.leadOn() && !homeward;
        // A dead end would waste the rest of the time, so the search looks wider before it gives up.
        return (leadOn && offer(tour, shortlist, Scoring.NEAR_METERS, problem.meters(problem.start(), tour.last) + 1))
                || offer(tour, shortlist, Scoring.NEAR_METERS, 0)
                || offer(tour, shortlist, Walks.UNREACHABLE, 0);
    }

    /** Scores every stop that may follow (step 3), and says whether there was one. */
    private boolean offer(PartialTour tour, Shortlist shortlist, int maxLegMeters, int minMetersFromStart) {
        boolean found = false;
        for (int stop = 0; stop < problem.size(); stop++) {
            int leg = problem.meters(tour.last, stop);
            if (leg > maxLegMeters
                    || (problem.meters(problem.start(), stop) < minMetersFromStart && !problem.mustSee(stop))) {
                continue;
            }
            double total = totalSeconds(tour, stop);
            if (total <= problem.durationSeconds()) {
                found = true;
                double score = scoring.score(tour, stop, leg, total);
                if (shortlist.wants(score)) {
                    shortlist.add(new Extension(
                            tour,
                            stop,
                            score,
                            scoring.unseen(tour, stop),
                            scoring.legVariance(tour, leg),
                            chance.nextLong()));
                }
            }
        }
        return found;
    }

    /** The A* cost f of going on to {@code stop}; infinite if a rule forbids that. */
    private double totalSeconds(PartialTour tour, int stop) {
        boolean inTurn = problem.mustSee(stop)
                ? problem.mustSeeRank(stop) == tour.mustSeeDone
                : tour.route.length + problem.mustSeeCount() - tour.mustSeeDone < outlook.maxStops()
                        && !sharesTooMuch(tour, stop);
        int walked = tour.walkedMeters + problem.meters(tour.last, stop);
        int wait = problem.waitSeconds(stop, problem.seconds(walked, tour.standingSeconds));
        if (!inTurn || wait > Problem.MAX_WAIT_SECONDS || tour.visits(problem.place(stop))) {
            return Double.POSITIVE_INFINITY;
        }
        return ahead.totalSeconds(
                stop,
                tour.mustSeeDone + (problem.mustSee(stop) ? 1 : 0),
                walked,
                tour.standingSeconds + wait + problem.visitSeconds(stop));
    }

    /** Whether the tour would be too like an earlier one, were it to take this stop and then only must-see ones. */
    private boolean sharesTooMuch(PartialTour tour, int stop) {
        int toCome = 1 + problem.mustSeeCount() - tour.mustSeeDone;
        for (int earlier = 0; earlier < problem.earlierTours(); earlier++) {
            int allowed = Math.min(tour.route.length + toCome, problem.earlierTourStops(earlier)) / 2;
            if (problem.inEarlierTour(stop, earlier)
                    && rules.shared(tour.route, tour.route.length, earlier) + toCome > allowed) {
                return true;
            }
        }
        return false;
    }
}
