package org.riddlewalk.domain.distance;

/** Which ways a walk may take. */
public enum Profile {
    WALK,
    /** No stairs. That does not make it wheelchair-accessible. */
    STEP_FREE,
    /** Prefers pedestrian streets and parks. */
    QUIET
}
