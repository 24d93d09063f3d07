package org.riddlewalk.planner.tour.internal;

import org.riddlewalk.domain.distance.internal.WayKind;

/**
 * A gate or a way on a leg that may be closed.
 *
 * @param name empty if it has none
 * @param when its times, in English and the syntax of opening hours
 */
public record PossibleClosure(WayKind kind, String name, String when, int atMeters) {}
