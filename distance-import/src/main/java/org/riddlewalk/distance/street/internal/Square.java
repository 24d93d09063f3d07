package org.riddlewalk.distance.street.internal;

import java.util.List;
import org.riddlewalk.domain.distance.internal.MapFeature;

/**
 * An area that may be crossed in any direction.
 *
 * @param outline with holes for what stands in it
 * @param nodes the graph's nodes in it and on its edge
 * @param costFactor what a metre in it costs
 */
public record Square(WayFacts facts, MapFeature outline, List<Integer> nodes, double costFactor) {}
