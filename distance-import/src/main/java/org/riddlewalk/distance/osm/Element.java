package org.riddlewalk.distance.osm;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.riddlewalk.domain.geo.Position;

/** An element as it is read, with the points that it states itself and the ids of those that it refers to. */
record Element(Kind kind, long id, Map<String, String> tags, List<Position> points, List<Long> nodes, List<Long> ways) {
    enum Kind {
        NODE,
        WAY,
        RELATION
    }

    Element(Kind kind, long id) {
        this(kind, id, new HashMap<>(), new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
    }
}
