package org.riddlewalk.distance.osm;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.riddlewalk.domain.geo.Bounds;

/**
 * What of an OpenStreetMap file bears on walks in an area.
 *
 * @param file the ways and their nodes, as GraphHopper reads them
 * @param segments how many straight pieces those ways have
 * @param sourceBounds around all nodes of the original file; null if it has none
 */
record Extract(
        Path file, long segments, Parks parks, @Nullable Bounds sourceBounds) {}
