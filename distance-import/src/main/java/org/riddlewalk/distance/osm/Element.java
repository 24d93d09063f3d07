package org.riddlewalk.distance.osm;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.riddlewalk.domain.geo.Position;

/**
 * An element as it is read, with the points that it states itself and the ids of those that it refers to.
 *
 * @param version 0 where the file states none
 * @param deleted whether this version says that the element is gone
 */
record Element(
        Kind kind,
        long id,
        int version,
        boolean deleted,
        Map<String, String> tags,
        List<Position> points,
        List<Long> nodes,
        List<Long> ways) {
    enum Kind {
        NODE,
        WAY,
        RELATION
    }

    Element(Kind kind, long id, int version, boolean deleted) {
        this(kind, id, version, deleted, new HashMap<>(), new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
    }

    Element(Kind kind, long id) {
        this(kind, id, 0, false);
    }

    /**
     * Whether it takes the place of what the file said of the same element before. Overpass repeats elements without
     * their tags and versions, and that must not wipe them.
     */
    boolean replaces(int earlierVersion, boolean earlierHadTags) {
        if (version == 0 && earlierVersion > 0) {
            return deleted || (!tags.isEmpty() && !earlierHadTags);
        }
        return version > earlierVersion
                || (version == earlierVersion && (deleted || !tags.isEmpty() || !earlierHadTags));
    }

    /** The node that a way implies by stating where it is. */
    static Element impliedNode(long id, Position position) {
        Element node = new Element(Kind.NODE, id);
        node.points().add(position);
        return node;
    }
}
