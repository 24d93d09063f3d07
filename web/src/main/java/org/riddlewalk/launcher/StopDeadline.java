package org.riddlewalk.launcher;

import java.time.Duration;
import java.util.concurrent.Semaphore;

/** Ends the process by force if a stop hangs. The data survives that, as it does a kill. */
final class StopDeadline {
    private final Semaphore stopping = new Semaphore(0);

    private StopDeadline() {}

    /** The thread is started now, since a process in trouble may be unable to start one. */
    static StopDeadline install(Duration limit) {
        StopDeadline deadline = new StopDeadline();
        LastWords hung = new LastWords(
                "Riddlewalk did not stop within " + limit.toSeconds()
                        + " s, and ends by force. What was saved is safe.",
                1);
        Thread watch = new Thread(() -> deadline.enforce(limit, hung), "stop-deadline");
        watch.setDaemon(true);
        watch.start();
        Runtime.getRuntime().addShutdownHook(new Thread(deadline::begin));
        return deadline;
    }

    /** Starts the countdown, unless it is running. */
    void begin() {
        stopping.release();
    }

    private void enforce(Duration limit, LastWords hung) {
        stopping.acquireUninterruptibly();
        try {
            Thread.sleep(limit.toMillis());
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        hung.sayAndHalt();
    }
}
