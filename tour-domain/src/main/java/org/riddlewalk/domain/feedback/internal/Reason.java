package org.riddlewalk.domain.feedback.internal;

/** What a walker can tell of a riddle: a fault, or how playing it came out. */
public enum Reason {
    CLOSED,
    GONE,
    UNSAFE,
    WRONG_ANSWER,
    SOLVED,
    GIVEN_UP;

    /** Outcomes are counted only in a city that has turned that on. */
    public boolean isOutcome() {
        return this == SOLVED || this == GIVEN_UP;
    }
}
