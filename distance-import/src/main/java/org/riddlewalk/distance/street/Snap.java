package org.riddlewalk.distance.street;

import org.riddlewalk.domain.geo.Position;

/**
 * The point of the streets that stands for a position.
 *
 * @param segment the number of the edge's point after which it lies
 * @param gapMeters the straight distance from the position
 */
record Snap(int edge, int segment, int alongCm, Position point, double gapMeters) {}
