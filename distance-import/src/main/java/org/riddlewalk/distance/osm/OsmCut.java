package org.riddlewalk.distance.osm;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;
import org.riddlewalk.distance.progress.Progress;
import org.riddlewalk.domain.geo.Bounds;
import org.riddlewalk.domain.geo.Position;
import org.riddlewalk.domain.internal.Heap;

/** Cuts an OpenStreetMap file to an area while streaming it, so that memory grows with the area and not with the file. */
final class OsmCut {
    private static final Pattern KEPT_KEYS = Pattern.compile(
            "highway|railway|public_transport|station|man_made|route|name|area|type|layer|level|location|indoor|tunnel|bridge"
                    + "|footway|cycleway|path|service|sidewalk(:both|:left|:right)?|maxspeed|motorroad|sac_scale|conveying|seasonal"
                    + "|(foot|access)(:forward|:backward|:conditional)?|oneway(:foot)?|bicycle|opening_hours|locked"
                    + "|barrier|entrance|exit|door|kerb|wheelchair|step_count|ramp(:\\w+)?"
                    + "|building|leisure|landuse|natural|waterway|amenity");

    private static final int MOST_VALUE_CHARS = 500;

    /** The heap is checked before each batch of nodes, for them and for the ways that go with them. */
    private static final int BATCH_NODES = 200_000;

    private static final int BYTES_PER_NODE = 100;

    private final @Nullable Bounds area;
    private final Envelope source = new Envelope();
    private final Nodes nodes = new Nodes();
    private final Map<Long, Extract.Shape> ways = new LinkedHashMap<>();
    private final Map<Long, Extract.Shape> relations = new LinkedHashMap<>();
    private final Map<String, Boolean> keptKeys = new HashMap<>();
    private final Map<Map<String, String>, Map<String, String>> sharedTags = new HashMap<>();
    private boolean sawWayOrRelation;
    private boolean outOfOrder;
    private boolean sawPointWithoutId;

    private OsmCut(@Nullable Bounds area) {
        this.area = area;
    }

    /** With no area, all is kept. */
    static Extract of(Path osmFile, @Nullable Bounds area, Progress progress) {
        OsmCut cut = new OsmCut(area);
        OsmFormat format = OsmFormat.of(osmFile);
        format.read(osmFile, progress, cut::take);
        if (cut.outOfOrder) {
            format.read(osmFile, new Stage(progress, 100, 100), element -> {
                if (element.kind() != Element.Kind.NODE) {
                    cut.take(element);
                }
            });
        }
        if (cut.sawPointWithoutId) {
            cut.nodes.joinPointsToNodes();
        }
        Envelope box = cut.source;
        return new Extract(
                cut.nodes,
                cut.ways,
                List.copyOf(cut.relations.values()),
                box.isNull() ? null : new Bounds(box.getMinY(), box.getMinX(), box.getMaxY(), box.getMaxX()));
    }

    private void take(Element element) {
        switch (element.kind()) {
            case NODE -> takeNode(element);
            case WAY -> takeShape(element, element.nodes(), ways, id -> nodes.numberOf(id) != Nodes.MISSING);
            case RELATION -> takeShape(element, element.ways(), relations, ways::containsKey);
        }
    }

    private void takeNode(Element node) {
        Position point =
                node.deleted() || node.points().isEmpty() ? null : node.points().get(0);
        if (point == null && !node.deleted()) {
            return;
        }
        if (point != null) {
            source.expandToInclude(point.lon(), point.lat());
        }
        boolean inside = point != null && (area == null || area.contains(point.lat(), point.lon()));
        if (nodes.put(node, inside ? point : null, inside ? kept(node.tags()) : Map.of())) {
            outOfOrder |= sawWayOrRelation;
            sawPointWithoutId |= PointIds.includes(node.id());
            if (nodes.size() % BATCH_NODES == 0) {
                Heap.require("Reading these streets", (long) nodes.size() * BYTES_PER_NODE);
            }
        }
    }

    /** Any way may turn out to be part of a relation's outline, so those without a tag of interest are kept too. */
    private void takeShape(
            Element element, List<Long> members, Map<Long, Extract.Shape> shapes, Predicate<Long> inArea) {
        sawWayOrRelation = true;
        Extract.Shape earlier = shapes.get(element.id());
        boolean present = !element.deleted() && members.stream().anyMatch(inArea);
        if (earlier == null
                ? present || element.deleted()
                : element.replaces(earlier.version, !earlier.tags.isEmpty())) {
            shapes.put(
                    element.id(),
                    present
                            ? new Extract.Shape(
                                    element.version(),
                                    kept(element.tags()),
                                    members.stream().mapToLong(Long::longValue).toArray())
                            : new Extract.Shape(element.version(), Map.of(), new long[0]));
        }
    }

    private Map<String, String> kept(Map<String, String> tags) {
        if (tags.isEmpty()) {
            return Map.of();
        }
        Map<String, String> kept = new HashMap<>();
        tags.forEach((key, value) -> {
            if (keptKeys.computeIfAbsent(key, KEPT_KEYS.asMatchPredicate()::test)) {
                kept.put(
                        key.intern(),
                        value.substring(0, Math.min(value.length(), MOST_VALUE_CHARS))
                                .strip());
            }
        });
        return sharedTags.computeIfAbsent(Map.copyOf(kept), same -> same);
    }
}
