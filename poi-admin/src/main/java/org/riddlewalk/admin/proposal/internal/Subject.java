package org.riddlewalk.admin.proposal.internal;

import org.riddlewalk.domain.input.Keys;
import org.riddlewalk.domain.riddle.Difficulty;
import org.riddlewalk.domain.riddle.RiddleKind;

/** What a drafted riddle asks about. */
enum Subject {
    INSCRIPTION(RiddleKind.TEXT, Difficulty.MEDIUM, 0),
    MATERIAL(RiddleKind.CHOICE, Difficulty.EASY, 0),
    HEIGHT(RiddleKind.NUMBER, Difficulty.MEDIUM, 0),
    STOREYS(RiddleKind.NUMBER, Difficulty.EASY, 1),
    ROOF(RiddleKind.CHOICE, Difficulty.EASY, 1),
    DENOMINATION(RiddleKind.CHOICE, Difficulty.EASY, 1),
    BIRTH(RiddleKind.CHOICE, Difficulty.MEDIUM, 1),
    MAKER(RiddleKind.CHOICE, Difficulty.HARD, 1),
    YEAR(RiddleKind.CHOICE, Difficulty.EASY, 2),
    YEAR_GUESS(RiddleKind.NUMBER, Difficulty.MEDIUM, 2),
    ARCHITECT(RiddleKind.CHOICE, Difficulty.HARD, 2),
    OLD_NAME(RiddleKind.CHOICE, Difficulty.HARD, 2),
    NICKNAME(RiddleKind.CHOICE, Difficulty.MEDIUM, 2);

    final RiddleKind kind;
    final Difficulty difficulty;

    /** 0 for what anyone on the spot can see, 1 for what often shows there, 2 for what must be judged or known. */
    final int remoteness;

    Subject(RiddleKind kind, Difficulty difficulty, int remoteness) {
        this.kind = kind;
        this.difficulty = difficulty;
        this.remoteness = remoteness;
    }

    /** Two ways of asking for the year are one riddle, so that dropping it drops both. */
    String riddleKey() {
        return Keys.of(this == YEAR_GUESS ? YEAR : this);
    }
}
