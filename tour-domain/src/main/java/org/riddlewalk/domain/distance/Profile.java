package org.riddlewalk.domain.distance;

/** Which ways a walk may take. */
public enum Profile {
    WALK
}
