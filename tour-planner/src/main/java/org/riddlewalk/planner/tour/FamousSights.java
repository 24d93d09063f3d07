package org.riddlewalk.planner.tour;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Collectors;
import org.riddlewalk.domain.distance.internal.Trail;
import org.riddlewalk.domain.geo.Bounds;
import org.riddlewalk.domain.geo.Position;
import org.riddlewalk.domain.poi.Poi;
import org.riddlewalk.domain.poi.Prominence;
import org.riddlewalk.domain.snapshot.CitySnapshot;
import org.riddlewalk.planner.problem.Problem;
import org.riddlewalk.planner.tour.internal.PassedSight;

/** Finds the famous places that a tour passes without a stop. */
final class FamousSights {
    private static final double IN_SIGHT_METERS = 40;

    private final List<Poi> sights;

    FamousSights(CitySnapshot city, Problem problem, int[] route) {
        Set<String> stops = Arrays.stream(route)
                .mapToObj(node -> problem.candidate(node).poi().id())
                .collect(Collectors.toSet());
        sights = city.pois().stream()
                .filter(poi -> poi.prominence() == Prominence.MAIN && !stops.contains(poi.id()))
                .toList();
    }

    /** In the order in which they are passed. */
    List<PassedSight> along(Trail trail, int meters) {
        List<Position> line = trail.points();
        Bounds near = Bounds.around(line).orElseThrow().widened(IN_SIGHT_METERS + 1);
        double[] along = trail.metersAlong(meters);
        List<PassedSight> passed = new ArrayList<>();
        for (Poi sight : sights) {
            if (near.contains(sight.position().lat(), sight.position().lon())) {
                nearestMeters(sight.position(), line, along)
                        .ifPresent(at -> passed.add(new PassedSight(sight, (int) Math.round(at))));
            }
        }
        passed.sort(Comparator.comparingInt(PassedSight::atMeters));
        return List.copyOf(passed);
    }

    /** How far along the line it comes nearest to the sight, if that is in sight. */
    private static OptionalDouble nearestMeters(Position sight, List<Position> line, double[] along) {
        double lonScale = StrictMath.cos(Math.toRadians(sight.lat()));
        double least = IN_SIGHT_METERS / Position.METERS_PER_DEGREE;
        OptionalDouble nearest = OptionalDouble.empty();
        for (int i = 1; i < line.size(); i++) {
            double east = (line.get(i - 1).lon() - sight.lon()) * lonScale;
            double north = line.get(i - 1).lat() - sight.lat();
            double stepEast = (line.get(i).lon() - line.get(i - 1).lon()) * lonScale;
            double stepNorth = line.get(i).lat() - line.get(i - 1).lat();
            double step = stepEast * stepEast + stepNorth * stepNorth;
            double share = step == 0 ? 0 : Math.max(0, Math.min(1, -(east * stepEast + north * stepNorth) / step));
            east += share * stepEast;
            north += share * stepNorth;
            double away = Math.sqrt(east * east + north * north);
            if (away < least) {
                least = away;
                nearest = OptionalDouble.of(along[i - 1] + share * (along[i] - along[i - 1]));
            }
        }
        return nearest;
    }
}
