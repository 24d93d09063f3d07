package org.riddlewalk.domain.hours;

import java.util.BitSet;

/** The minutes of one day on the wall clock, each closed, perhaps open or certainly open. */
final class DayPlan {
    static final int MINUTES = 24 * 60;

    enum Mark {
        OPEN,
        CLOSED,
        UNKNOWN,
        /** Like unknown, but leaves alone what is certainly open. */
        GUESSED
    }

    private final BitSet possible = new BitSet(MINUTES);
    private final BitSet certain = new BitSet(MINUTES);

    /** Minutes outside the day are ignored. */
    void mark(int from, int to, Mark mark) {
        int start = Math.max(0, from);
        int end = Math.min(MINUTES, to);
        if (start < end) {
            possible.set(start, end, mark != Mark.CLOSED);
            if (mark != Mark.GUESSED) {
                certain.set(start, end, mark == Mark.OPEN);
            }
        }
    }

    DayPlan copy() {
        DayPlan copy = new DayPlan();
        copy.fillFrom(this);
        return copy;
    }

    /** Takes the other plan's word for the minutes that are closed in this one. */
    void fillFrom(DayPlan other) {
        BitSet gained = (BitSet) other.certain.clone();
        gained.andNot(possible);
        certain.or(gained);
        possible.or(other.possible);
    }

    /** Either this plan or the other holds, so only what they agree on is certain. */
    void allowFor(DayPlan other) {
        possible.or(other.possible);
        certain.and(other.certain);
    }

    /** Opens nothing more, but is certain only where the other plan is too. */
    void doubt(DayPlan other) {
        certain.and(other.certain);
    }

    /** The first minute from this one on that is not closed, or -1. */
    int nextOpen(int minute) {
        return possible.nextSetBit(minute);
    }

    /** Where the stretch that holds this open minute ends. */
    int nextChange(int minute) {
        if (certain.get(minute)) {
            return certain.nextClearBit(minute);
        }
        int sure = certain.nextSetBit(minute);
        return Math.min(possible.nextClearBit(minute), sure < 0 ? MINUTES : sure);
    }

    boolean isCertain(int minute) {
        return certain.get(minute);
    }
}
