package org.riddlewalk.distance.osm;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.operation.linemerge.LineMerger;
import org.riddlewalk.distance.street.internal.Plane;
import org.riddlewalk.domain.distance.internal.MapFeature;
import org.riddlewalk.domain.geo.Bounds;
import org.riddlewalk.domain.geo.Position;

/** Finds what a map shows besides the ways: water, parks, buildings, squares, walls and stations. */
final class Outlines {
    private static final double LEAST_FILL_OF_LOOP = 0.97;

    private final Extract extract;
    private final List<Outline> found = new ArrayList<>();

    /** {@code ways} are those that it is made of. */
    record Outline(MapFeature feature, Tags tags, List<Extract.Shape> ways) {}

    private Outlines(Extract extract) {
        this.extract = extract;
    }

    /** {@code walkable} tells which roads are ways of the graph, and so no features. */
    static List<Outline> of(Extract extract, Predicate<Tags> walkable) {
        Outlines outlines = new Outlines(extract);
        for (Extract.Shape way : extract.ways().values()) {
            Tags tags = new Tags(way.tags);
            if (way.isRing()) {
                outlines.addArea(tags, List.of(way), true);
            }
            lineKind(tags, walkable).ifPresent(kind -> outlines.addLines(kind, tags, List.of(way)));
        }
        for (Extract.Shape relation : extract.relations()) {
            Tags tags = new Tags(relation.tags);
            if (tags.is("type", "", "multipolygon", "boundary")) {
                Map<String, String> asArea = new HashMap<>(relation.tags);
                asArea.putIfAbsent("area", "yes");
                List<Extract.Shape> ways = extract.waysOf(relation);
                outlines.addArea(
                        new Tags(asArea),
                        ways,
                        ways.size()
                                == Arrays.stream(relation.members).distinct().count());
            }
        }
        extract.nodes()
                .tagged()
                .forEach(node -> outlines.addStation(
                        new Tags(extract.nodes().tagsOf(node)),
                        List.of(extract.nodes().position(node))));
        return outlines.found;
    }

    private static Optional<MapFeature.Kind> areaKind(Tags tags) {
        if ((tags.is("area", "yes") && tags.is("highway", "footway"))
                || (!tags.is("area", "no") && tags.is("highway", "pedestrian"))) {
            return Optional.of(MapFeature.Kind.SQUARE);
        } else if (isHidden(tags)) {
            return Optional.empty();
        } else if (tags.has("building") && !tags.is("building", "roof", "bridge")) {
            return Optional.of(MapFeature.Kind.BUILDING);
        } else if (tags.is("natural", "water")
                || tags.is("waterway", "riverbank", "dock")
                || tags.is("landuse", "reservoir", "basin")
                || tags.is("amenity", "fountain")) {
            return Optional.of(MapFeature.Kind.WATER);
        }
        return tags.is("leisure", "park", "garden") ? Optional.of(MapFeature.Kind.PARK) : Optional.empty();
    }

    private static Optional<MapFeature.Kind> lineKind(Tags tags, Predicate<Tags> walkable) {
        if (isHidden(tags)) {
            return Optional.empty();
        } else if (tags.is("waterway", "river", "canal", "stream")) {
            return Optional.of(MapFeature.Kind.RIVER);
        } else if (tags.is("natural", "coastline")) {
            return Optional.of(MapFeature.Kind.COAST);
        } else if (tags.is("natural", "cliff") || tags.is("barrier", "city_wall")) {
            return Optional.of(MapFeature.Kind.CLIFF);
        } else if (tags.is("barrier", "wall", "retaining_wall")) {
            return Optional.of(MapFeature.Kind.WALL);
        } else if (tags.is("barrier", "fence", "hedge")) {
            return Optional.of(MapFeature.Kind.FENCE);
        } else if (tags.is("railway", "rail", "light_rail", "subway", "narrow_gauge")) {
            return Optional.of(MapFeature.Kind.RAILWAY);
        }
        boolean road = tags.get("highway")
                .matches("(motorway|trunk|primary|secondary|tertiary)(_link)?|residential|unclassified");
        return road && !walkable.test(tags) ? Optional.of(MapFeature.Kind.ROAD) : Optional.empty();
    }

    private static boolean isHidden(Tags tags) {
        return (tags.has("tunnel") && !tags.is("tunnel", "building_passage"))
                || tags.is("location", "underground")
                || (tags.has("building") && tags.number("layer", 0) < 0);
    }

    /** Without {@code allWays}, an island may have come without the shore around it, and would pass for water. */
    private void addArea(Tags tags, List<Extract.Shape> ways, boolean allWays) {
        Optional<MapFeature.Kind> kind = areaKind(tags);
        if (kind.isEmpty() && !isStation(tags)) {
            return;
        }
        List<List<Position>> rings = joined(ways);
        rings.stream().findFirst().ifPresent(ring -> addStation(tags, ring));
        if (tags.is("highway", "pedestrian")
                && !tags.has("area")
                && rings.stream().allMatch(Outlines::looksLikeALoop)) {
            return;
        }
        boolean water = kind.filter(MapFeature.Kind.WATER::equals).isPresent();
        // Going straight past the nodes outside the area keeps a park whole, but would lay water or a square over
        // streets.
        boolean whole = kind.filter(MapFeature.Kind.PARK::equals).isPresent()
                || ways.stream()
                        .flatMapToLong(way -> Arrays.stream(way.members))
                        .allMatch(id -> extract.nodes().numberOf(id) != Nodes.MISSING);
        if (whole
                && (allWays || !water)
                && !rings.isEmpty()
                && rings.stream().allMatch(ring -> ring.get(0).equals(ring.get(ring.size() - 1)))) {
            kind.ifPresent(each -> found.add(new Outline(MapFeature.of(each, tags.get("name"), rings), tags, ways)));
        } else if (water) {
            addLines(MapFeature.Kind.SHORE, tags, ways);
        }
    }

    /**
     * Mappers and converters often leave area=yes off a square. Its outline follows the houses in and out, whereas a street
     * that closes on itself is smooth.
     */
    private static boolean looksLikeALoop(List<Position> ring) {
        Geometry area = new Plane(ring.get(0)).area(List.of(ring));
        return area.getArea() >= LEAST_FILL_OF_LOOP * area.convexHull().getArea();
    }

    /** A relation's ways come in any order and direction. */
    private List<List<Position>> joined(List<Extract.Shape> ways) {
        List<List<Position>> lines = new ArrayList<>();
        LineMerger open = new LineMerger();
        for (Extract.Shape way : ways) {
            List<Position> line = new ArrayList<>(extract.nodes()
                    .line(Arrays.stream(way.members)
                            .mapToInt(extract.nodes()::numberOf)
                            .filter(node -> node != Nodes.MISSING)
                            .toArray()));
            if (line.size() > 2 && way.isRing()) {
                if (!line.get(0).equals(line.get(line.size() - 1))) {
                    line.add(line.get(0));
                }
                lines.add(line);
            } else if (line.size() > 1) {
                open.add(Plane.line(line.stream()
                        .map(point -> new Coordinate(point.lon(), point.lat()))
                        .toArray(Coordinate[]::new)));
            }
        }
        for (Object line : open.getMergedLineStrings()) {
            lines.add(Arrays.stream(((LineString) line).getCoordinates())
                    .map(point -> new Position(point.y, point.x))
                    .toList());
        }
        return lines;
    }

    private void addLines(MapFeature.Kind kind, Tags tags, List<Extract.Shape> ways) {
        List<List<Position>> lines = ways.stream()
                .flatMap(way -> extract.nodes().runsOf(way.members).stream())
                .map(extract.nodes()::line)
                .toList();
        if (!lines.isEmpty()) {
            found.add(new Outline(MapFeature.of(kind, tags.get("name"), lines), tags, ways));
        }
    }

    private static boolean isStation(Tags tags) {
        return tags.has("name")
                && (tags.is("railway", "station", "halt", "tram_stop")
                        || tags.is("public_transport", "station")
                        || tags.is("amenity", "bus_station", "ferry_terminal"));
    }

    private void addStation(Tags tags, List<Position> points) {
        if (isStation(tags)) {
            Position middle = Bounds.around(points).orElseThrow().centre();
            found.add(new Outline(
                    MapFeature.of(MapFeature.Kind.STATION, tags.get("name"), List.of(List.of(middle))),
                    tags,
                    List.of()));
        }
    }
}
