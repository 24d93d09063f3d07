package org.riddlewalk.domain.riddle;

public enum RiddleKind {
    CHOICE,
    TEXT,
    NUMBER,
    /** Solved by finding the place; it needs no question and no answer. */
    CHECK_IN
}
