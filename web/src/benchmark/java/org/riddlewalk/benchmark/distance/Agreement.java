package org.riddlewalk.benchmark.distance;

import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.riddlewalk.benchmark.Report;
import org.riddlewalk.benchmark.Sample;
import org.riddlewalk.distance.osm.PairRouter;
import org.riddlewalk.distance.street.StreetGraph;
import org.riddlewalk.distance.street.StreetWalks;
import org.riddlewalk.domain.distance.Place;
import org.riddlewalk.domain.distance.Profile;
import org.riddlewalk.domain.distance.Walks;
import org.riddlewalk.domain.geo.Position;
import org.riddlewalk.domain.input.Keys;

/** The matrix against GraphHopper's routes, and against the lines that are drawn for it. */
final class Agreement {
    private static final int PAIRS = 5000;
    private static final double ALLOWED_SHARE = 0.01;
    private static final int ALLOWED_METERS = 5;

    private Agreement() {}

    static void report(Map<Profile, StreetGraph> graphs, List<Place> places, PairRouter router) {
        Report.section("Agreement");
        Report.text(
                "%d random pairs of the POIs that are on the streets. Where only one side finds a walk, the pair is a miss.",
                PAIRS);
        Report.table(
                "profile",
                "POIs off the streets",
                "mean walk, m",
                "within 1 % + 5 m of GraphHopper",
                "p99 difference, m",
                "largest, m",
                "path against leg, largest, m");
        graphs.forEach((profile, graph) -> compare(profile, StreetWalks.measure(graph, places), router));
    }

    private static void compare(Profile profile, StreetWalks walks, PairRouter router) {
        List<Place> off = walks.offStreets();
        int[] on = IntStream.range(0, walks.places().size())
                .filter(place -> !off.contains(walks.places().get(place)))
                .toArray();
        SplittableRandom chance = new SplittableRandom(1);
        Sample lengths = new Sample();
        Sample differences = new Sample();
        Sample drawn = new Sample();
        int within = 0;
        for (int pair = 0; pair < PAIRS && on.length > 0; pair++) {
            int from = on[chance.nextInt(on.length)];
            int to = on[chance.nextInt(on.length)];
            Position start = walks.places().get(from).position();
            Position end = walks.places().get(to).position();
            int ours = walks.meters(from, to);
            double theirs = router.meters(profile, start, end);
            within += Math.abs(ours - theirs) <= ALLOWED_SHARE * theirs + ALLOWED_METERS ? 1 : 0;
            if (ours != Walks.UNREACHABLE && theirs != Walks.UNREACHABLE) {
                lengths.add(ours);
                differences.add(Math.abs(ours - theirs));
                drawn.add(Math.abs(ours - length(walks.path(start, end))));
            }
        }
        Report.row(
                Keys.of(profile),
                off.size(),
                Report.decimal(lengths.mean(), 0),
                within,
                Report.decimal(differences.percentile(99), 1),
                Report.decimal(differences.max(), 1),
                Report.decimal(drawn.max(), 1));
    }

    private static double length(List<Position> line) {
        return IntStream.range(1, line.size())
                .mapToDouble(i -> line.get(i - 1).metersTo(line.get(i)))
                .sum();
    }
}
