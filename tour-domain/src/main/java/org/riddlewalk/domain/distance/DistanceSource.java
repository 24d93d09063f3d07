package org.riddlewalk.domain.distance;

/** Where a tour's distances come from. */
public enum DistanceSource {
    STREETS,
    REMOTE,
    FILE,
    ESTIMATE
}
