package org.riddlewalk.planner.tour;

import java.util.List;
import org.riddlewalk.domain.geo.Position;

/** The walk between two points of a tour. The path is empty unless geometry was asked for. */
public record Leg(int meters, double minutes, List<Position> path) {}
