package org.riddlewalk.planner;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.riddlewalk.planner.problem.Measures;
import org.riddlewalk.planner.problem.Problem;
import org.riddlewalk.planner.problem.Rules;
import org.riddlewalk.planner.problem.Schedule;
import org.riddlewalk.planner.request.Progress;

/** Keeps as much of a walker's plan as still fits, in its order. People have told each other where they are going. */
final class RemainingPlan {
    /** Less spare time is a coffee, and no reason to change the plan. */
    private static final double SPARE_SECONDS_TO_FILL = 20 * 60;

    private static final double SPARE_SHARE_TO_FILL = 0.2;

    /** Past so many ways to drop equally many stops, the least missed stop is dropped first, one at a time. */
    private static final int MOST_CHOICES = 3000;

    private final Problem problem;
    private final Rules rules;
    private final Schedule schedule;

    private RemainingPlan(Problem problem) {
        this.problem = problem;
        rules = new Rules(problem);
        schedule = new Schedule(problem);
    }

    /** Empty if the tour is to be planned afresh: there is no plan, or none of it is left and there is time for another. */
    static Optional<int[]> kept(Problem problem) {
        Progress progress = problem.request().progress();
        if (progress == null || progress.visited().containsAll(progress.remaining())) {
            return Optional.empty();
        }
        RemainingPlan plan = new RemainingPlan(problem);
        int[] offered = plan.withMustSee(plan.stillOffered(progress.remaining()));
        return plan.shortened(offered)
                .filter(route -> route.length > 0 || !plan.leavesMuchTime(route))
                .map(route -> plan.withStandIns(route, offered))
                .map(plan::filled);
    }

    private int[] stillOffered(List<String> riddleIds) {
        Map<String, Integer> nodes = new HashMap<>();
        IntStream.range(0, problem.size())
                .forEach(node -> nodes.put(problem.candidate(node).riddle().id(), node));
        Set<Integer> places = new HashSet<>();
        return riddleIds.stream()
                .filter(nodes::containsKey)
                .mapToInt(nodes::get)
                .filter(node -> places.add(problem.place(node)))
                .limit(Problem.MAX_STOPS - problem.mustSeeCount())
                .toArray();
    }

    private int[] withMustSee(int[] plan) {
        int[] route = plan;
        for (int node = 0; node < problem.size(); node++) {
            if (problem.mustSee(node) && !visits(route, node)) {
                route = cheapestInsertion(route, node);
            }
        }
        return route;
    }

    private Optional<int[]> shortened(int[] plan) {
        List<int[]> choices = List.of(plan);
        while (!choices.isEmpty()) {
            List<int[]> fitting = choices.stream()
                    .filter(route -> schedule.follow(route, route.length).works())
                    .toList();
            // Without the dropped stops, the old order may cross itself. Only then does it change.
            Optional<int[]> best = Measures.best(problem, fitting.stream().filter(rules::kept))
                    .or(() -> Measures.best(
                            problem, fitting.stream().map(this::uncrossed).filter(rules::kept)));
            if (best.isPresent()) {
                return best;
            }
            boolean tooMany = choices.size() * choices.get(0).length > MOST_CHOICES;
            choices = oneStopShorter(
                    tooMany ? List.of(Collections.min(choices, Comparator.comparingDouble(this::misfit))) : choices);
        }
        return Optional.empty();
    }

    private List<int[]> oneStopShorter(List<int[]> routes) {
        Set<int[]> shorter = new TreeSet<>(Arrays::compare);
        for (int[] route : routes) {
            for (int dropped : route) {
                if (!problem.mustSee(dropped)) {
                    shorter.add(
                            Arrays.stream(route).filter(node -> node != dropped).toArray());
                }
            }
        }
        return List.copyOf(shorter);
    }

    /** The penalty would reward overtime as time used, so that counts against it twice. */
    private double misfit(int[] route) {
        return Measures.of(problem, route).penalty()
                + 2 * seconds(route) / problem.durationSeconds()
                + schedule.closedStops();
    }

    private int[] uncrossed(int[] route) {
        int[] copy = route.clone();
        rules.uncross(copy, Rules.CROSSING_METERS);
        return copy;
    }

    /** A stop that is closed or gone gets a stand-in, if one fits. One that went for lack of time gets none. */
    private int[] withStandIns(int[] kept, int[] offered) {
        int closed = Math.min(schedule.follow(offered, offered.length).closedStops(), offered.length - kept.length);
        int[] route = kept;
        for (int lost = problem.lostStops() + closed; lost > 0 && route.length < Problem.MAX_STOPS; lost--) {
            List<int[]> longer = oneStopLonger(route, node -> !visits(offered, node))
                    .filter(rules::kept)
                    .toList();
            // The penalty rewards time used, so the first stand-in would take that of the others.
            double share = seconds(route) + (problem.durationSeconds() - seconds(route)) / lost;
            Optional<int[]> best = Measures.best(problem, longer.stream().filter(each -> seconds(each) <= share))
                    .or(() -> longer.stream().min(Comparator.comparingDouble(this::seconds)));
            if (best.isEmpty()) {
                break;
            }
            route = best.get();
        }
        return route;
    }

    /** The route with each further stop that is allowed and that the clock permits. */
    private Stream<int[]> oneStopLonger(int[] route, IntPredicate allowed) {
        return IntStream.range(0, problem.size())
                .filter(node -> allowed.test(node) && !visits(route, node))
                .mapToObj(node -> cheapestInsertion(route, node))
                .filter(each -> schedule.follow(each, each.length).works());
    }

    private int[] filled(int[] plan) {
        int[] route = plan;
        while (route.length > 0 && route.length < Problem.MAX_STOPS && leavesMuchTime(route)) {
            double penalty = Measures.of(problem, route).penalty();
            Stream<int[]> longer = oneStopLonger(route, node -> true)
                    .filter(each -> Measures.of(problem, each).penalty() < penalty);
            Optional<int[]> best = Measures.best(problem, longer.filter(rules::kept));
            if (best.isEmpty()) {
                break;
            }
            route = best.get();
        }
        return route;
    }

    private int[] cheapestInsertion(int[] route, int node) {
        int[] points = problem.points(route);
        return inserted(
                route,
                node,
                IntStream.rangeClosed(0, route.length)
                        .boxed()
                        .min(Comparator.comparingInt(gap -> problem.meters(points[gap], node)
                                + problem.meters(node, points[gap + 1])
                                - problem.meters(points[gap], points[gap + 1])))
                        .orElseThrow());
    }

    private static int[] inserted(int[] route, int node, int gap) {
        int[] longer = Arrays.copyOf(route, route.length + 1);
        System.arraycopy(route, gap, longer, gap + 1, route.length - gap);
        longer[gap] = node;
        return longer;
    }

    private boolean visits(int[] route, int node) {
        return Arrays.stream(route).anyMatch(stop -> problem.place(stop) == problem.place(node));
    }

    private boolean leavesMuchTime(int[] route) {
        double duration = problem.durationSeconds();
        return duration - seconds(route) >= Math.max(SPARE_SECONDS_TO_FILL, SPARE_SHARE_TO_FILL * duration);
    }

    private double seconds(int[] route) {
        return schedule.follow(route, route.length).totalSeconds();
    }
}
