package org.riddlewalk.planner.problem.internal;

/**
 * On what terms a request is turned into a problem.
 *
 * @param lastResort whether to drop what is only sensible, because no tour was found with it: famous sights by the start
 *     and the end as stops, no indoor places at night, and an order of the included POIs without other stops between them
 */
public record Terms(TourWalks walks, boolean lastResort) {}
