package org.riddlewalk.distance.osm;

import com.carrotsearch.hppc.LongHashSet;
import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.riddlewalk.distance.progress.Progress;
import org.riddlewalk.domain.geo.Bounds;
import org.riddlewalk.domain.geo.Position;

/**
 * Cuts an OpenStreetMap file to an area while streaming it, so that memory grows with the area and not with the file.
 * The result is as GraphHopper needs it: XML in UTF-8, nodes before ways, each once, and no negative ids. Overpass and
 * map editors save files that are none of these. GraphHopper ends a way where its next node is missing.
 */
final class OsmCut {
    /** Above every real id. Editors give negative ids to what has been drawn but not yet uploaded. */
    private static final long DRAWN_IDS = 1L << 50;

    private static final int DECIMALS = 7;
    private static final double UNITS_PER_DEGREE = 1e7;

    private final @Nullable Bounds area;
    private final Spill nodes;
    private final Spill ways;
    private final Envelope source = new Envelope();
    private final LongHashSet nodesInArea = new LongHashSet();
    private final LongHashSet waysInArea = new LongHashSet();
    private final LongHashSet streetNodes = new LongHashSet();
    /** For each park, the ids of the ways around it. */
    private final List<List<Long>> parkOutlines = new ArrayList<>();

    private boolean sawWayOrRelation;
    private boolean outOfOrder;
    private long segments;

    private OsmCut(@Nullable Bounds area, Spill nodes, Spill ways) {
        this.area = area;
        this.nodes = nodes;
        this.ways = ways;
    }

    /** With no area, all is kept. */
    static Extract of(Path osmFile, @Nullable Bounds area, Path folder, Progress progress) throws IOException {
        try (Spill nodes = new Spill(folder.resolve("nodes"));
                Spill ways = new Spill(folder.resolve("ways"))) {
            OsmCut cut = new OsmCut(area, nodes, ways);
            cut.gather(osmFile, new Stage(progress, 0, 85));
            return cut.write(folder.resolve("streets.xml"), new Stage(progress, 85, 100));
        }
    }

    private void gather(Path osmFile, Progress progress) {
        OsmFormat format = OsmFormat.of(osmFile);
        format.read(osmFile, progress, element -> {
            switch (element.kind()) {
                case NODE -> takeNode(element);
                case WAY -> takeWay(element);
                case RELATION -> takeRelation(element);
            }
        });
        if (outOfOrder) {
            format.read(osmFile, new Stage(progress, 100, 100), element -> {
                if (element.kind() == Element.Kind.WAY) {
                    takeWay(element);
                }
            });
        }
        nodesInArea.release();
    }

    private void takeNode(Element node) {
        if (node.points().isEmpty()) {
            return;
        }
        Position point = node.points().get(0);
        source.expandToInclude(point.lon(), point.lat());
        if ((area == null || area.contains(point.lat(), point.lon())) && nodesInArea.add(node.id())) {
            outOfOrder |= sawWayOrRelation;
            long[] units = {Math.round(point.lat() * UNITS_PER_DEGREE), Math.round(point.lon() * UNITS_PER_DEGREE)};
            nodes.add(node.id(), units, OsmXml.tags(node.tags()));
        }
    }

    private void takeWay(Element way) {
        sawWayOrRelation = true;
        if (way.nodes().stream().noneMatch(nodesInArea::contains) || !waysInArea.add(way.id())) {
            return;
        }
        long[] refs = way.nodes().stream().mapToLong(Long::longValue).toArray();
        boolean street = isStreet(way.tags());
        if (street) {
            streetNodes.addAll(refs);
            segments += refs.length - 1;
        }
        if (Parks.isPark(way.tags())) {
            parkOutlines.add(List.of(way.id()));
        }
        // Any other way may yet turn out to be part of a park's outline.
        ways.add(way.id(), refs, street ? OsmXml.tags(way.tags()) : "");
    }

    private void takeRelation(Element relation) {
        sawWayOrRelation = true;
        if (Parks.isPark(relation.tags())) {
            parkOutlines.add(relation.ways());
        }
    }

    /** GraphHopper decides which of these one may walk. */
    private static boolean isStreet(Map<String, String> tags) {
        return tags.containsKey("highway")
                || "platform".equals(tags.get("railway"))
                || "pier".equals(tags.get("man_made"));
    }

    private Extract write(Path target, Progress progress) throws IOException {
        LongHashSet parkWays = new LongHashSet();
        parkOutlines.forEach(outline -> outline.forEach(parkWays::add));
        Map<Long, long[]> parkLines = new HashMap<>();
        LongHashSet parkNodes = new LongHashSet();
        ways.read(new Stage(progress, 0, 20), (id, refs, tags) -> {
            if (parkWays.contains(id)) {
                parkLines.put(id, refs);
                parkNodes.addAll(refs);
            }
        });
        Map<Long, Coordinate> parkPoints = new HashMap<>();
        try (Writer out = Files.newBufferedWriter(target)) {
            out.write("<osm>\n");
            nodes.read(new Stage(progress, 20, 70), (id, units, tags) -> {
                if (streetNodes.contains(id)) {
                    out.write("<node id=\"" + positive(id) + "\" lat=\"" + degrees(units[0]) + "\" lon=\""
                            + degrees(units[1]) + "\">" + tags + "</node>\n");
                }
                if (parkNodes.contains(id)) {
                    parkPoints.put(id, new Coordinate(units[1] / UNITS_PER_DEGREE, units[0] / UNITS_PER_DEGREE));
                }
            });
            ways.read(new Stage(progress, 70, 100), (id, refs, tags) -> {
                if (!tags.isEmpty()) {
                    out.write("<way id=\"" + positive(id) + "\">");
                    for (long ref : refs) {
                        out.write("<nd ref=\"" + positive(ref) + "\"/>");
                    }
                    out.write(tags + "</way>\n");
                }
            });
            out.write("</osm>\n");
        }
        Bounds bounds = source.isNull()
                ? null
                : new Bounds(source.getMinY(), source.getMinX(), source.getMaxY(), source.getMaxX());
        return new Extract(target, segments, parks(parkLines, parkPoints), bounds);
    }

    /** An outline goes straight past those of its nodes that lie outside the area. */
    private Parks parks(Map<Long, long[]> lines, Map<Long, Coordinate> points) {
        Parks parks = new Parks();
        for (List<Long> outline : parkOutlines) {
            parks.add(outline.stream()
                    .map(lines::get)
                    .filter(Objects::nonNull)
                    .map(refs -> line(refs, points))
                    .toList());
        }
        return parks;
    }

    private static Coordinate[] line(long[] refs, Map<Long, Coordinate> points) {
        List<Coordinate> line = new ArrayList<>(Arrays.stream(refs)
                .mapToObj(points::get)
                .filter(Objects::nonNull)
                .toList());
        if (refs[0] == refs[refs.length - 1]) {
            line.add(line.get(0));
        }
        return line.toArray(Coordinate[]::new);
    }

    private static long positive(long id) {
        return id < 0 ? DRAWN_IDS - id : id;
    }

    private static String degrees(long units) {
        return BigDecimal.valueOf(units, DECIMALS).toPlainString();
    }
}
