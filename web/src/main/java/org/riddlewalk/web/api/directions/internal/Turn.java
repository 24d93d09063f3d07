package org.riddlewalk.web.api.directions.internal;

/** What a step begins with. */
public enum Turn {
    DEPART,
    STRAIGHT,
    SLIGHT_LEFT,
    LEFT,
    SHARP_LEFT,
    SLIGHT_RIGHT,
    RIGHT,
    SHARP_RIGHT,
    U_TURN,
    ARRIVE;

    /** By the change of heading, from -180 to 180 degrees, clockwise. */
    static Turn of(double degrees) {
        double size = Math.abs(degrees);
        if (size < 25) {
            return STRAIGHT;
        }
        if (size < 55) {
            return degrees < 0 ? SLIGHT_LEFT : SLIGHT_RIGHT;
        }
        if (size < 130) {
            return degrees < 0 ? LEFT : RIGHT;
        }
        if (size < 165) {
            return degrees < 0 ? SHARP_LEFT : SHARP_RIGHT;
        }
        return U_TURN;
    }
}
