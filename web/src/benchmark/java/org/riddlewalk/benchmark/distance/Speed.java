package org.riddlewalk.benchmark.distance;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.IntStream;
import org.riddlewalk.benchmark.Case;
import org.riddlewalk.benchmark.CityFolder;
import org.riddlewalk.benchmark.Report;
import org.riddlewalk.benchmark.Sample;
import org.riddlewalk.distance.osm.PairRouter;
import org.riddlewalk.distance.progress.Progress;
import org.riddlewalk.distance.street.StreetGraph;
import org.riddlewalk.distance.street.StreetWalks;
import org.riddlewalk.domain.distance.Place;
import org.riddlewalk.domain.matrix.DistanceMatrix;
import org.riddlewalk.planner.Planning;
import org.riddlewalk.planner.request.Strategy;
import org.riddlewalk.planner.request.TourRequest;

/** A full matrix against routing pair by pair, and against adding one place. */
final class Speed {
    private static final int WARM_ROUNDS = 5;
    private static final int ROUNDS = 9;
    private static final int PAIRS = 3000;
    private static final int TOUR_ROUNDS = 2;

    private Speed() {}

    static void report(StreetGraph graph, List<Place> places, PairRouter router) {
        Sample full = new Sample();
        Sample added = new Sample();
        Sample routed = new Sample();
        SplittableRandom chance = new SplittableRandom(2);
        for (int round = -WARM_ROUNDS; round < ROUNDS; round++) {
            boolean warm = round >= 0;
            List<Place> fewer = new ArrayList<>(places);
            fewer.remove(chance.nextInt(places.size()));
            DistanceMatrix earlier = StreetWalks.measure(graph, fewer).matrix();
            (warm ? full : new Sample()).time(() -> StreetWalks.measure(graph, places));
            (warm ? added : new Sample()).time(() -> StreetWalks.measure(graph, places, earlier, Progress.IGNORED));
            int[] ends = chance.ints(2 * PAIRS, 0, places.size()).toArray();
            (warm ? routed : new Sample())
                    .time(() -> IntStream.range(0, PAIRS)
                            .parallel()
                            .mapToDouble(pair -> router.meters(
                                    places.get(ends[pair]).position(),
                                    places.get(ends[PAIRS + pair]).position()))
                            .sum());
        }
        double pairByPair = routed.median() / PAIRS * places.size() * (places.size() - 1);
        Report.section("Speed");
        Report.text(
                "Profile `walk`, medians of %d warm rounds in turns, all on every core. GraphHopper has contraction hierarchies, makes no line and no instructions, and routes %d random pairs a round.",
                ROUNDS, PAIRS);
        Report.table("work", "ms", "against the full matrix");
        Report.row("full matrix", Report.decimal(full.median(), 1), "");
        Report.row(
                "GraphHopper pair by pair, estimated",
                Report.decimal(pairByPair, 0),
                Report.decimal(pairByPair / full.median(), 0) + " ×");
        Report.row(
                "one new POI",
                Report.decimal(added.median(), 1),
                Report.decimal(100 * added.median() / full.median(), 1) + " %");
    }

    static void reportTours(StreetGraph graph, List<Place> places, CityFolder folder) {
        planAll(folder, new Sample());
        Sample idle = new Sample();
        Sample busy = new Sample();
        for (int round = 0; round < TOUR_ROUNDS; round++) {
            planAll(folder, idle);
            AtomicBoolean planned = new AtomicBoolean();
            CompletableFuture<Void> rebuilding = CompletableFuture.runAsync(() -> {
                while (!planned.get()) {
                    StreetWalks.measure(graph, places);
                }
            });
            try {
                planAll(folder, busy);
            } finally {
                planned.set(true);
                rebuilding.join();
            }
        }
        Report.section("Tours meanwhile");
        Report.table("ms per `balanced` tour", "median", "p99");
        Report.row("alone", Report.decimal(idle.median(), 1), Report.decimal(idle.percentile(99), 1));
        Report.row(
                "while the matrix is rebuilt over and over",
                Report.decimal(busy.median(), 1),
                Report.decimal(busy.percentile(99), 1));
    }

    private static void planAll(CityFolder folder, Sample millis) {
        for (Case each : folder.cases()) {
            TourRequest request = each.request(Strategy.BALANCED, 1).geometry(true);
            millis.time(() -> Planning.plan(folder.snapshot(), request));
        }
    }
}
