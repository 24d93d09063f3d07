package org.riddlewalk.benchmark.planner;

import java.time.Duration;
import java.util.List;
import org.riddlewalk.benchmark.Case;
import org.riddlewalk.benchmark.Sample;
import org.riddlewalk.domain.snapshot.CitySnapshot;
import org.riddlewalk.planner.Planning;
import org.riddlewalk.planner.request.Strategy;
import org.riddlewalk.planner.request.TourRequest;
import org.riddlewalk.planner.tour.Tour;

/** One strategy timed on one set of requests. */
record Trial(String name, CitySnapshot city, List<Case> cases, Strategy strategy, Sample millis, Sample penalties) {
    private static final Duration WARM_UP = Duration.ofSeconds(5);

    Trial(String name, CitySnapshot city, List<Case> cases, Strategy strategy) {
        this(name, city, cases, strategy, new Sample(), new Sample());
    }

    /**
     * Warms the JVM, then runs the trials in turns, request by request, so that a busy machine slows them all alike.
     * They must have equally many requests.
     */
    static void measure(List<Trial> trials) {
        int requests = trials.get(0).cases.size();
        long warm = System.nanoTime() + WARM_UP.toNanos();
        for (int i = 0; i < requests || System.nanoTime() < warm; i++) {
            for (Trial trial : trials) {
                Planning.plan(trial.city, trial.cases.get(i % requests).request(trial.strategy, -i));
            }
        }
        for (int seed = 1; seed <= PlannerBenchmark.SEEDS; seed++) {
            for (int i = 0; i < requests; i++) {
                for (int turn = 0; turn < trials.size(); turn++) {
                    // The first to plan a request finds the caches cold, so each takes its turn at that.
                    Trial trial = trials.get((turn + i + seed) % trials.size());
                    trial.plan(trial.cases.get(i), seed);
                }
            }
        }
    }

    private void plan(Case planned, int seed) {
        TourRequest request = planned.request(strategy, seed).geometry(true);
        Tour tour = millis.time(() -> Planning.plan(city, request));
        if (!planned.free()) {
            penalties.add(tour.measures().penalty());
        }
    }
}
