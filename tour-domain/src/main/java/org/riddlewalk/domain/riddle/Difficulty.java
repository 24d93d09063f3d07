package org.riddlewalk.domain.riddle;

public enum Difficulty {
    EASY,
    MEDIUM,
    HARD
}
