package org.riddlewalk.planner.tour;

import org.riddlewalk.domain.poi.Poi;
import org.riddlewalk.domain.riddle.Riddle;

/** One POI with one of its riddles. The arrival counts from the tour's start, and any wait follows it. */
public record Stop(
        Poi poi, Riddle riddle, double arrivalMinutes, double waitMinutes, double visitMinutes, Hours hours) {
    /** What is known of the POI's opening hours during the visit. */
    public enum Hours {
        OPEN,
        UNKNOWN,
        /** The request had no start time. */
        UNCHECKED
    }
}
