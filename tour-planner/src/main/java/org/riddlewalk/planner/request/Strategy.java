package org.riddlewalk.planner.request;

/** How a tour is searched for. */
public enum Strategy {
    BALANCED,
    BEAM,
    EXACT
}
