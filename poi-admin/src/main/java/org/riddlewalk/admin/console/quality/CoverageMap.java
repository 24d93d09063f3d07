package org.riddlewalk.admin.console.quality;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.riddlewalk.admin.console.map.MapPoint;
import org.riddlewalk.admin.console.quality.Coverage.Square;
import org.riddlewalk.admin.console.quality.Grid.Cell;
import org.riddlewalk.admin.console.quality.SampleTours.Verdict;
import org.riddlewalk.domain.distance.Profile;
import org.riddlewalk.domain.geo.Bounds;
import org.riddlewalk.domain.geo.Position;
import org.riddlewalk.domain.snapshot.CitySnapshot;
import org.riddlewalk.domain.snapshot.Network;
import org.riddlewalk.domain.snapshot.Site;
import org.riddlewalk.domain.store.JsonColumn;

/** A city's {@link Coverage} and {@link Openings}, as the page draws them. {@code backdrop} is JSON for quality.js. */
record CoverageMap(String backdrop, List<MapPoint> openings, Map<Verdict, Long> counts, String legend)
        implements Serializable {
    static CoverageMap of(CitySnapshot city) {
        Network network = city.network(Profile.WALK);
        List<Site> sites = Islands.mainland(network);
        if (sites.isEmpty()) {
            return new CoverageMap("{\"squares\": [], \"places\": []}", List.of(), Map.of(), "");
        }
        Coverage coverage =
                new Coverage(network.walks(), sites, city.city().pace().legMeters());
        List<Square> centre = coverage.centre();
        return new CoverageMap(
                backdrop(coverage, centre, sites),
                openings(coverage, city.city().languages()),
                coverage.squares().stream().collect(Collectors.groupingBy(Square::verdict, Collectors.counting())),
                legend(coverage, coverage.squares().size() - centre.size()));
    }

    private static String backdrop(Coverage coverage, List<Square> centre, List<Site> sites) {
        Grid grid = coverage.grid();
        return JsonColumn.write(Map.of(
                "reachMeters", Math.round(coverage.reachMeters()),
                "view",
                        Bounds.around(centre.stream()
                                        .map(square -> grid.middle(square.cell()))
                                        .toList())
                                .orElseThrow()
                                .widened(grid.sideMeters()),
                "squares",
                        coverage.squares().stream()
                                .map(square -> {
                                    Bounds box = grid.bounds(square.cell());
                                    return List.of(
                                            pair(box.south(), box.west()),
                                            pair(box.north(), box.east()),
                                            square.verdict().getColour(),
                                            square.verdict().getLabel(),
                                            square.stops());
                                })
                                .toList(),
                "places",
                        sites.stream()
                                .map(site -> site.poi().position())
                                .map(at -> pair(at.lat(), at.lon()))
                                .toList()));
    }

    /** To the metre. */
    private static List<Double> pair(double lat, double lon) {
        return List.of(Math.round(lat * 1e5) / 1e5, Math.round(lon * 1e5) / 1e5);
    }

    /** The link of each is the query that opens a new place there. */
    private static List<MapPoint> openings(Coverage coverage, List<String> languages) {
        List<MapPoint> points = new ArrayList<>();
        for (Cell cell : Openings.in(coverage)) {
            Position at = coverage.grid().middle(cell);
            Site nearest = coverage.around(cell).get(0);
            points.add(new MapPoint(
                    String.valueOf(points.size() + 1),
                    at.lat(),
                    at.lon(),
                    "%s of %s"
                            .formatted(
                                    bearing(nearest.poi().walkTarget(), at),
                                    nearest.poi().name(languages)),
                    "",
                    String.format(Locale.ROOT, "at=%.5f,%.5f", at.lat(), at.lon())));
        }
        return points;
    }

    private static String bearing(Position from, Position to) {
        double east = (to.lon() - from.lon()) * Math.cos(Math.toRadians(from.lat()));
        int eighth = (int) Math.round(Math.atan2(east, to.lat() - from.lat()) / (Math.PI / 4));
        List<String> names =
                List.of("north", "north-east", "east", "south-east", "south", "south-west", "west", "north-west");
        return Math.round(from.metersTo(to) / 10) * 10 + " m " + names.get(Math.floorMod(eighth, names.size()));
    }

    private static String legend(Coverage coverage, int outlying) {
        return "Squares are %s m wide, and dots are places."
                        .formatted(Math.round(coverage.grid().sideMeters()))
                + (outlying == 0
                        ? ""
                        : " Zoom out for %s apart from the centre."
                                .formatted(outlying == 1 ? "the one" : "the " + outlying))
                + (coverage.isCutShort()
                        ? " Only the innermost %s squares are drawn.".formatted(Coverage.MOST_SQUARES)
                        : "");
    }
}
