package org.riddlewalk.web.api.city;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.operation.linemerge.LineMerger;
import org.riddlewalk.domain.distance.Walks;
import org.riddlewalk.domain.distance.internal.MapFeature;
import org.riddlewalk.domain.distance.internal.Streets;
import org.riddlewalk.domain.geo.Bounds;
import org.riddlewalk.domain.geo.Position;
import org.riddlewalk.web.api.city.MapShape.Kind;

/** Turns a city's streets into shapes. The pieces of a street are joined, so that its name has room along it. */
final class MapShapes {
    static final GeometryFactory GEOMETRY = new GeometryFactory();

    private record Group(Kind kind, String name) {}

    private final List<MapShape> shapes = new ArrayList<>();
    private final Map<Group, LineMerger> pieces = new LinkedHashMap<>();
    private final List<LineString> coast = new ArrayList<>();

    private MapShapes() {}

    static List<MapShape> of(Walks walks) {
        MapShapes map = new MapShapes();
        if (walks instanceof Streets streets) {
            streets.ways().forEach(map::add);
            streets.features().forEach(map::add);
        } else {
            walks.streets().forEach(line -> map.join(Kind.STREET, "", List.of(line)));
        }
        return map.finish();
    }

    private void add(Streets.Way way) {
        List<List<Position>> line = List.of(way.line());
        switch (way.kind()) {
            case STREET -> join(Kind.STREET, way.name(), line);
            case MAIN_ROAD -> join(Kind.MAIN_ROAD, way.name(), line);
            case PEDESTRIAN_STREET -> join(Kind.PEDESTRIAN_STREET, way.name(), line);
            case FOOTWAY, FOOTBRIDGE -> join(Kind.PATH, way.name(), line);
            case PAVEMENT, CROSSING -> join(Kind.PAVEMENT, "", line);
            case STAIRS, ESCALATOR -> join(Kind.STAIRS, "", line);
            case PASSAGE, TUNNEL -> join(Kind.TUNNEL, "", line);
            case LIFT, SQUARE, GATE -> {}
        }
    }

    private void add(MapFeature feature) {
        List<List<Position>> lines = feature.lines();
        if (lines.stream().allMatch(List::isEmpty)) {
            return;
        }
        switch (feature.kind()) {
            case WATER -> shapes.add(MapShape.of(Kind.WATER, feature.name(), lines));
            case PARK -> shapes.add(MapShape.of(Kind.PARK, feature.name(), lines));
            case SQUARE -> shapes.add(MapShape.of(Kind.SQUARE, feature.name(), lines));
            case BUILDING -> shapes.add(MapShape.of(Kind.BUILDING, feature.name(), lines));
            case STATION -> shapes.add(MapShape.of(Kind.STATION, feature.name(), lines));
            case RIVER -> join(Kind.RIVER, feature.name(), lines);
            case ROAD -> join(Kind.STREET, feature.name(), lines);
            case RAILWAY -> join(Kind.RAILWAY, "", lines);
            case CLIFF, WALL -> join(Kind.WALL, "", lines);
            case SHORE -> join(Kind.SHORE, "", lines);
            case COAST -> {
                join(Kind.SHORE, "", lines);
                coast.addAll(geometries(lines));
            }
            case FENCE -> {}
        }
    }

    private void join(Kind kind, String name, List<List<Position>> lines) {
        pieces.computeIfAbsent(new Group(kind, name), group -> new LineMerger()).add(geometries(lines));
    }

    private List<MapShape> finish() {
        pieces.forEach((group, merger) -> merged(merger)
                .forEach(line -> shapes.add(MapShape.of(group.kind(), group.name(), List.of(positions(line))))));
        // Railways and rivers may run far beyond the part of the world that the file has whole.
        List<Position> corners = shapes.stream()
                .filter(shape -> shape.kind() == Kind.STREET || shape.kind() == Kind.PATH)
                .flatMap(shape -> List.of(
                        new Position(shape.box().south(), shape.box().west()),
                        new Position(shape.box().north(), shape.box().east()))
                        .stream())
                .toList();
        Bounds.around(corners)
                .ifPresent(box ->
                        Sea.within(box, coast).forEach(rings -> shapes.add(MapShape.of(Kind.WATER, "", rings))));
        return List.copyOf(shapes);
    }

    static List<LineString> merged(LineMerger merger) {
        Collection<?> lines = merger.getMergedLineStrings();
        return lines.stream().map(LineString.class::cast).toList();
    }

    static List<Position> positions(LineString line) {
        return Arrays.stream(line.getCoordinates())
                .map(point -> new Position(point.y, point.x))
                .toList();
    }

    private static List<LineString> geometries(List<List<Position>> lines) {
        return lines.stream()
                .filter(line -> line.size() > 1)
                .map(line -> GEOMETRY.createLineString(line.stream()
                        .map(point -> new Coordinate(point.lon(), point.lat()))
                        .toArray(Coordinate[]::new)))
                .toList();
    }
}
