package org.riddlewalk.admin.console.quality;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import org.riddlewalk.admin.console.quality.Grid.Cell;
import org.riddlewalk.admin.console.quality.SampleTours.Verdict;
import org.riddlewalk.domain.distance.EstimatedWalks;
import org.riddlewalk.domain.distance.Walks;
import org.riddlewalk.domain.geo.Position;
import org.riddlewalk.domain.snapshot.Site;

/**
 * How well each square of a city is supplied with stops. It counts the squares with a place within two legs' walk, the
 * nearer the more. Places in one square count once, as a tour would not stop at them all. No tour is planned and no street
 * searched, so that thousands of squares take a moment.
 */
final class Coverage {
    /** More would make the browser's map sluggish. */
    static final int MOST_SQUARES = 6000;
    /** 200 m at the usual pace. */
    private static final double SIDES_PER_LEG = 1.75;
    /** Two legs. */
    static final double REACH_SIDES = 2 * SIDES_PER_LEG;
    /** An empty square is part of the town if it has places this near on opposite sides. */
    private static final double GAP_SIDES = 2.3;
    /** A square whose middle is farther than this from a path is water or closed ground, where nobody starts. */
    private static final int MOST_METERS_TO_PATH = 100;

    /** Below this supply, most one-hour tours that were planned from the squares of four cities had a long gap. */
    private static final double THIN = 1.2;
    /** From this, most of them filled their time with no leg much over the usual. */
    static final double GOOD = 1.8;
    /** From this, nearly all did. */
    private static final double RICH = 4.5;

    private final Walks walks;
    private final Grid grid;
    /** One place of each square that has any: the nearest to its middle. */
    private final Map<Cell, Site> stops = new LinkedHashMap<>();

    private final List<Square> squares;
    private final boolean cutShort;

    /** {@code stops} are the squares with a place in reach, and {@code supply} is their sum, weighted by nearness. */
    record Square(Cell cell, boolean empty, int stops, double supply) {
        Verdict verdict() {
            if (supply >= GOOD) {
                return supply >= RICH ? Verdict.RICH : Verdict.GOOD;
            }
            return supply >= THIN ? Verdict.THIN : Verdict.POOR;
        }
    }

    /** There must be a site. */
    Coverage(Walks walks, List<Site> sites, double legMeters) {
        this.walks = walks;
        grid = new Grid(
                new Position(median(sites, Position::lat), median(sites, Position::lon)), legMeters / SIDES_PER_LEG);
        for (Site site : sites) {
            Cell cell = grid.cellOf(site.poi().walkTarget());
            stops.merge(cell, site, (one, other) -> straight(cell, one) <= straight(cell, other) ? one : other);
        }
        List<Cell> town = town();
        cutShort = town.size() > MOST_SQUARES;
        squares = town.stream().limit(MOST_SQUARES).map(this::judge).toList();
    }

    Grid grid() {
        return grid;
    }

    List<Square> squares() {
        return squares;
    }

    /** Whether the outermost squares are left out. */
    boolean isCutShort() {
        return cutShort;
    }

    double reachMeters() {
        return REACH_SIDES * grid.sideMeters();
    }

    double metersToPath(Cell cell) {
        return walks.metersToPath(grid.middle(cell));
    }

    /** What a stop at the end of such a walk adds to a square's supply. */
    double weight(double meters) {
        return Math.max(0, 1 - meters / reachMeters());
    }

    /** The places around a square, nearest first. */
    List<Site> around(Cell cell) {
        return cell.within(REACH_SIDES).stream()
                .map(stops::get)
                .filter(Objects::nonNull)
                .sorted(Comparator.comparingDouble(site -> straight(cell, site)))
                .toList();
    }

    /** The group of touching squares that has the most supply. Strays are not in it. */
    List<Square> centre() {
        Map<Cell, Square> left = new LinkedHashMap<>();
        squares.forEach(square -> left.put(square.cell(), square));
        List<List<Square>> groups = new ArrayList<>();
        for (Square first : squares) {
            if (left.remove(first.cell()) != null) {
                List<Square> group = new ArrayList<>(List.of(first));
                for (int i = 0; i < group.size(); i++) {
                    group.get(i).cell().within(REACH_SIDES).stream()
                            .map(left::remove)
                            .filter(Objects::nonNull)
                            .forEach(group::add);
                }
                groups.add(group);
            }
        }
        return groups.stream()
                .max(Comparator.comparingDouble(
                        group -> group.stream().mapToDouble(Square::supply).sum()))
                .orElseThrow();
    }

    /** The squares with a place and the walkable gaps between them, from the middle outwards. */
    private List<Cell> town() {
        Cell middle = new Cell(0, 0);
        Set<Cell> candidates = new LinkedHashSet<>();
        stops.keySet().forEach(cell -> candidates.addAll(cell.within(GAP_SIDES)));
        return candidates.stream()
                .sorted(Comparator.comparingDouble(middle::sidesTo))
                .filter(cell -> stops.containsKey(cell) || (isGap(cell) && metersToPath(cell) <= MOST_METERS_TO_PATH))
                .limit(MOST_SQUARES + 1)
                .toList();
    }

    private boolean isGap(Cell cell) {
        List<Cell> near =
                cell.within(GAP_SIDES).stream().filter(stops::containsKey).toList();
        return near.stream().anyMatch(one -> near.stream().anyMatch(other -> cell.isBetween(one, other)));
    }

    private Square judge(Cell cell) {
        List<Site> around = around(cell);
        Site nearest = around.get(0);
        int reached = 0;
        double supply = 0;
        for (Site site : around) {
            // What is a long way round from the nearest place, as across a river, cannot be near from here either.
            double weight = weight(Math.max(
                    EstimatedWalks.DETOUR_FACTOR * straight(cell, site),
                    walks.meters(nearest.place(), site.place()) - straight(cell, nearest)));
            reached += weight > 0 ? 1 : 0;
            supply += weight;
        }
        return new Square(cell, !stops.containsKey(cell), reached, supply);
    }

    private double straight(Cell cell, Site site) {
        return grid.middle(cell).metersTo(site.poi().walkTarget());
    }

    private static double median(List<Site> sites, ToDoubleFunction<Position> axis) {
        return sites.stream()
                .map(site -> site.poi().walkTarget())
                .mapToDouble(axis)
                .sorted()
                .toArray()[sites.size() / 2];
    }
}
