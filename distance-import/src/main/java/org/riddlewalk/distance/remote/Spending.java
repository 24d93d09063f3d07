package org.riddlewalk.distance.remote;

import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;

/** Keeps the credits spent in any 60 seconds within a limit. Times count from any fixed moment. */
final class Spending {
    private record Call(Duration time, int credits) {}

    private final int perMinute;
    private final Deque<Call> calls = new ArrayDeque<>();
    private long spent;

    /** 0 is no limit. */
    Spending(int perMinute) {
        this.perMinute = perMinute;
    }

    /** The earliest time, from {@code now} on, for a call of this price. */
    Duration next(Duration now, int credits) {
        Duration time = now;
        while (spent + credits > perMinute && !calls.isEmpty()) {
            Call oldest = calls.removeFirst();
            spent -= oldest.credits();
            Duration forgotten = oldest.time().plusMinutes(1);
            time = forgotten.compareTo(time) > 0 ? forgotten : time;
        }
        return time;
    }

    void paid(Duration time, int credits) {
        if (perMinute > 0) {
            calls.addLast(new Call(time, credits));
            spent += credits;
        }
    }
}
