package org.riddlewalk.distance.osm;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.riddlewalk.domain.geo.Bounds;

/**
 * What of an OpenStreetMap file bears on walks in an area.
 *
 * @param ways by id, in the order of the file
 * @param sourceBounds around all nodes of the original file; null if it has none
 */
record Extract(
        Nodes nodes,
        Map<Long, Shape> ways,
        List<Shape> relations,
        @Nullable Bounds sourceBounds) {
    /** A way with its nodes' ids, or a relation with its ways' ids. */
    static final class Shape {
        final int version;
        final Map<String, String> tags;
        final long[] members;

        Shape(int version, Map<String, String> tags, long[] members) {
            this.version = version;
            this.tags = tags;
            this.members = members;
        }

        boolean isRing() {
            return members.length > 3 && members[0] == members[members.length - 1];
        }
    }

    List<Shape> waysOf(Shape relation) {
        return Arrays.stream(relation.members)
                .distinct()
                .mapToObj(ways::get)
                .filter(Objects::nonNull)
                .toList();
    }
}
