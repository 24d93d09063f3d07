package org.riddlewalk.admin.console.quality;

import org.riddlewalk.domain.city.Pace;
import org.riddlewalk.planner.request.TourRequest;

/** The round trip that the map's verdicts on a square speak of. */
public final class SampleTours {
    private SampleTours() {}

    public enum Verdict {
        RICH("Rich", "#12804f"),
        GOOD("Good", "#7cc47f"),
        THIN("Thin", "#e9a820"),
        POOR("Poor", "#d1432f");

        private final String label;
        private final String colour;

        Verdict(String label, String colour) {
            this.label = label;
            this.colour = colour;
        }

        public String getLabel() {
            return label;
        }

        public String getColour() {
            return colour;
        }
    }

    /** An hour, or longer where the city's pace would leave no room for four stops in one. */
    static int minutes(Pace pace) {
        double stop = pace.mediumMinutes() + pace.legMeters() / pace.walkingSpeedMps() / 60;
        return (int) Math.min(TourRequest.MAX_MINUTES, Math.max(60, Math.ceil(4 * stop)));
    }
}
