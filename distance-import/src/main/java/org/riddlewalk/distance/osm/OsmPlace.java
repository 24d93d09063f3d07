package org.riddlewalk.distance.osm;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.riddlewalk.domain.geo.Position;

/**
 * A node, way or relation as one point.
 *
 * @param id such as {@code way-123}
 * @param centre null if the file lacks the element's nodes
 */
public record OsmPlace(String id, @Nullable Position centre, Map<String, String> tags) {}
