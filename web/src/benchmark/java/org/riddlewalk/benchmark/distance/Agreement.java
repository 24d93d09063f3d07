package org.riddlewalk.benchmark.distance;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.riddlewalk.benchmark.Report;
import org.riddlewalk.benchmark.Sample;
import org.riddlewalk.distance.osm.PairRouter;
import org.riddlewalk.distance.street.StreetGraph;
import org.riddlewalk.distance.street.StreetWalks;
import org.riddlewalk.domain.distance.Place;
import org.riddlewalk.domain.distance.Walks;
import org.riddlewalk.domain.geo.Position;

/** The matrix against GraphHopper's routes, and against the lines that are drawn for it. */
final class Agreement {
    private static final int PAIRS = 5000;

    private Agreement() {}

    static void report(StreetGraph graph, List<Place> places, PairRouter router) {
        StreetWalks walks = StreetWalks.measure(graph, places);
        SplittableRandom chance = new SplittableRandom(1);
        Sample ratios = new Sample();
        Sample drawn = new Sample();
        for (int pair = 0; pair < PAIRS; pair++) {
            int from = chance.nextInt(places.size());
            int to = chance.nextInt(places.size());
            Position start = places.get(from).position();
            Position end = places.get(to).position();
            int ours = walks.meters(from, to);
            double theirs = router.meters(start, end);
            if (ours != Walks.UNREACHABLE && theirs != Walks.UNREACHABLE && theirs > 0) {
                ratios.add(ours / theirs);
                drawn.add(Math.abs(ours - length(walks.path(start, end))));
            }
        }
        Report.section("Against GraphHopper");
        Report.text("Profile `walk`. Of %d random pairs, both find a walk for %d.", PAIRS, ratios.size());
        Report.table("our length ÷ GraphHopper's: p1", "median", "p99", "path against leg, largest, m");
        Report.row(
                Report.decimal(ratios.percentile(1), 2),
                Report.decimal(ratios.median(), 2),
                Report.decimal(ratios.percentile(99), 2),
                Report.decimal(drawn.max(), 1));
    }

    private static double length(List<Position> line) {
        return IntStream.range(1, line.size())
                .mapToDouble(i -> line.get(i - 1).metersTo(line.get(i)))
                .sum();
    }
}
