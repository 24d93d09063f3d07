package org.riddlewalk.benchmark.planner;

import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.riddlewalk.benchmark.Case;
import org.riddlewalk.benchmark.CityFolder;
import org.riddlewalk.benchmark.Report;
import org.riddlewalk.benchmark.Sample;
import org.riddlewalk.domain.distance.internal.Trail;
import org.riddlewalk.domain.poi.Prominence;
import org.riddlewalk.planner.Planning;
import org.riddlewalk.planner.request.Progress;
import org.riddlewalk.planner.request.Strategy;
import org.riddlewalk.planner.request.TourRequest;
import org.riddlewalk.planner.tour.Leg;
import org.riddlewalk.planner.tour.Stop;
import org.riddlewalk.planner.tour.Tour;

/** What the penalty does not see: how tours differ, what they show, and how they hold. */
public final class OnTheStreet {
    private static final int MINUTES_LATE = 10;
    private static final int LEAST_STOPS_TO_REPLAN = 5;

    private OnTheStreet() {}

    public static void report(CityFolder folder) {
        Report.section("On the street");
        Report.text(
                "Means over all requests, each with seeds 1 and 2. `lateKept` is the share of the new plan that was in the old, %d minutes late after the first stop. `famous` is over the requests that allow every prominence.",
                MINUTES_LATE);
        Report.table("request", "penalty", "overlap", "walked twice", "famous", "lateKept");
        row("`variety: 0`", folder, request -> request.variety(0));
        row("default", folder, request -> request);
        row("`variety: 1`", folder, request -> request.variety(1));
        row("`famous`", folder, request -> request.famous(true));
    }

    private static void row(String name, CityFolder folder, UnaryOperator<TourRequest> option) {
        Sample penalty = new Sample();
        Sample overlap = new Sample();
        Sample retraced = new Sample();
        Sample famous = new Sample();
        Sample kept = new Sample();
        for (Case given : folder.cases()) {
            List<Tour> tours = Stream.of(1, 2)
                    .map(seed -> Planning.plan(folder.snapshot(), option.apply(given.request(Strategy.BALANCED, seed))))
                    .toList();
            overlap.add(shareIn(tours.get(0), tours.get(1)));
            for (Tour tour : tours) {
                penalty.add(tour.measures().penalty());
                retraced.add(
                        Trail.retracedShare(tour.legs().stream().map(Leg::trail).toList()));
                if (Arrays.stream(Prominence.values()).allMatch(given.request().filter()::asksFor)) {
                    famous.add(share(tour, stop -> stop.poi().prominence() == Prominence.MAIN));
                }
                if (tour.stops().size() >= LEAST_STOPS_TO_REPLAN) {
                    kept.add(shareIn(
                            Planning.plan(folder.snapshot(), option.apply(late(given.request(), tour))), tour));
                }
            }
        }
        Report.row(Stream.concat(
                        Stream.of(name),
                        Stream.of(penalty, overlap, retraced, famous, kept).map(each -> Report.decimal(each.mean(), 3)))
                .toArray());
    }

    private static TourRequest late(TourRequest request, Tour tour) {
        Stop first = tour.stops().get(0);
        List<String> riddles =
                tour.stops().stream().map(stop -> stop.riddle().id()).toList();
        double left = request.durationMinutes() - first.arrivalMinutes() - first.visitMinutes() - MINUTES_LATE;
        return new TourRequest(first.poi().walkTarget(), left, request.pace())
                .end(request.end())
                .filter(request.filter())
                .progress(new Progress(riddles.subList(0, 1), riddles.subList(1, riddles.size())));
    }

    private static double shareIn(Tour tour, Tour other) {
        return share(
                tour,
                stop -> other.stops().stream()
                        .anyMatch(each -> each.poi().id().equals(stop.poi().id())));
    }

    private static double share(Tour tour, Predicate<Stop> counted) {
        return (double) tour.stops().stream().filter(counted).count()
                / Math.max(1, tour.stops().size());
    }
}
