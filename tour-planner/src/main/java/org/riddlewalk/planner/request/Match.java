package org.riddlewalk.planner.request;

/** Whether a riddle must meet all three lists of a filter, or any one. */
public enum Match {
    ALL,
    ANY
}
