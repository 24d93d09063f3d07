package org.riddlewalk.planner.problem;

import org.riddlewalk.domain.poi.Poi;
import org.riddlewalk.domain.riddle.Riddle;

/** A stop that lies behind the walker. */
record Visited(Poi poi, Riddle riddle) {}
