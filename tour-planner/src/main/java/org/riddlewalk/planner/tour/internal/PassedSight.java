package org.riddlewalk.planner.tour.internal;

import org.riddlewalk.domain.poi.Poi;

/** A famous place beside a leg that is no stop. */
public record PassedSight(Poi poi, int atMeters) {}
