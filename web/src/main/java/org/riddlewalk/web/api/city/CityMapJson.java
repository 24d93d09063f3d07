package org.riddlewalk.web.api.city;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.riddlewalk.domain.geo.Bounds;
import org.riddlewalk.domain.geo.Position;
import org.riddlewalk.web.api.city.MapShape.ShapeJson;

/**
 * The whole city, or as much around some points as a phone should have to fetch.
 *
 * @param completeMeters how far from the points nothing is left out; null if nothing is left out at all
 */
record CityMapJson(
        List<ShapeJson> shapes,
        List<Position> places,
        @Nullable Integer completeMeters,
        String attribution) {
    /** A polyline's character holds six bits, so these compress to well under 1 MB. */
    static final int MOST_CHARACTERS = 1_100_000;

    private record Ranked(MapShape shape, double meters) {}

    /** The places stand in for the streets of a city that has none. */
    static CityMapJson of(List<MapShape> shapes, List<Position> places, List<Position> near) {
        if (shapes.stream().mapToLong(MapShape::size).sum() <= MOST_CHARACTERS) {
            return new CityMapJson(
                    shapes.stream().map(MapShape::json).toList(),
                    shapes.isEmpty() ? places : List.of(),
                    null,
                    StreetsJson.OPEN_STREET_MAP);
        }
        List<Position> points = near.isEmpty()
                ? List.of(Bounds.around(places).orElse(shapes.get(0).box()).centre())
                : near;
        List<Ranked> nearestFirst = shapes.stream()
                .map(shape -> new Ranked(shape, shape.metersFrom(points) / shape.kind().reach))
                .sorted(Comparator.comparingDouble(Ranked::meters))
                .toList();
        List<ShapeJson> taken = new ArrayList<>();
        int left = MOST_CHARACTERS;
        while (nearestFirst.get(taken.size()).shape().size() <= left) {
            MapShape shape = nearestFirst.get(taken.size()).shape();
            left -= shape.size();
            taken.add(shape.json());
        }
        int completeMeters = (int) nearestFirst.get(taken.size()).meters();
        return new CityMapJson(taken, List.of(), completeMeters, StreetsJson.OPEN_STREET_MAP);
    }
}
