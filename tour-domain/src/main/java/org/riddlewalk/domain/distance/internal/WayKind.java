package org.riddlewalk.domain.distance.internal;

/** What a way is to a walker. Street graphs store the ordinals, so add kinds at the end. */
public enum WayKind {
    STREET,
    MAIN_ROAD,
    PEDESTRIAN_STREET,
    FOOTWAY,
    /** It has the name of the street beside it. */
    PAVEMENT,
    /** It has the name of the street that it crosses. */
    CROSSING,
    STAIRS,
    ESCALATOR,
    LIFT,
    /** Through a building. */
    PASSAGE,
    TUNNEL,
    FOOTBRIDGE,
    /** A straight line across a pedestrian area, which a map does not show. */
    SQUARE,
    /** A gate or door, which has no length. */
    GATE
}
