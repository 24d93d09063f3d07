package org.riddlewalk.planner.tour;

import org.riddlewalk.domain.poi.Poi;
import org.riddlewalk.domain.riddle.Riddle;

/** One POI with one of its riddles. Minutes count from the tour's start. */
public record Stop(Poi poi, Riddle riddle, double arrivalMinutes, double visitMinutes) {}
