package org.riddlewalk.domain.city;

import java.io.Serializable;
import org.riddlewalk.domain.input.Checks;
import org.riddlewalk.domain.riddle.Difficulty;

/** How fast a walker goes, how long riddles take, and how far apart stops should be. */
public record Pace(
        double walkingSpeedMps, double easyMinutes, double mediumMinutes, double hardMinutes, double legMeters)
        implements Serializable {
    public static final Pace DEFAULT = new Pace(1.3, 5, 10, 15, 350);

    public Pace {
        Checks.range("walkingSpeedMps", walkingSpeedMps, 0.3, 3);
        Checks.range("visitMinutes.easy", easyMinutes, 1, 120);
        Checks.range("visitMinutes.medium", mediumMinutes, 1, 120);
        Checks.range("visitMinutes.hard", hardMinutes, 1, 120);
        Checks.range("legMeters", legMeters, 50, 5000);
    }

    public double visitMinutes(Difficulty difficulty) {
        return switch (difficulty) {
            case EASY -> easyMinutes;
            case MEDIUM -> mediumMinutes;
            case HARD -> hardMinutes;
        };
    }
}
