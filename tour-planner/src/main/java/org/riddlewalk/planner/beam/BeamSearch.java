package org.riddlewalk.planner.beam;

import java.util.ArrayList;
import java.util.Comparator;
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
    }

    /** The best of the finished tours, after 2-opt (step 7). */
    public Optional<int[]> route() {
        Rules rules = new Rules(problem);
        List<int[]> routes = finishedRoutes();
        routes.forEach(route -> rules.uncross(route, 0));
        return routes.stream()
                .min(Comparator.comparingDouble(
                        route -> Measures.of(problem, route).penalty()));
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
            return offer(tour, shortlist, nearestToStart(), 0);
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

    private int nearestToStart() {
        return IntStream.range(0, problem.size())
                .map(node -> problem.meters(problem.start(), node))
                .min()
                .orElseThrow();
    }

    /** Scores every stop that may follow (step 3), and says whether there was one. */
    private boolean offer(PartialTour tour, Shortlist shortlist, int maxLegMeters, int minMetersFromStart) {
        boolean found = false;
        for (int stop = 0; stop < problem.size(); stop++) {
            int leg = problem.meters(tour.last, stop);
            if (leg > maxLegMeters
                    || problem.meters(problem.start(), stop) < minMetersFromStart
                    || tour.visits(problem.place(stop))) {
                continue;
            }
            double total = problem.seconds(
                    tour.walkedMeters + leg + problem.meters(stop, problem.end()),
                    tour.standingSeconds + problem.visitSeconds(stop));
            if (total > problem.durationSeconds()) {
                continue;
            }
            found = true;
            double score = scoring.score(tour, stop, leg, total);
            if (shortlist.wants(score)) {
                boolean unseen = tour.categoryCounts[problem.category(stop)] == 0;
                shortlist.add(
                        new Extension(tour, stop, score, unseen, scoring.legVariance(tour, leg), chance.nextLong()));
            }
        }
        return found;
    }
}
