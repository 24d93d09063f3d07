package org.riddlewalk.distance.internal;

import java.io.Serializable;

/**
 * What a job would ask of GraphHopper's hosted service.
 *
 * @param minutes how long it would wait to keep to the rate of credits
 */
public record JobCost(long credits, long calls, long minutes) implements Serializable {
    public static final JobCost NONE = new JobCost(0, 0, 0);
}
