package org.riddlewalk.domain.store;

import java.sql.SQLException;
import java.sql.SQLTimeoutException;
import java.time.Duration;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/**
 * The right to write, handed out in the order of asking. A thread can take it for several connections, as Flyway must.
 * It is no {@code ReentrantLock}, because the pool may close a connection from another thread.
 */
final class WriteTurn {
    static final String TIMED_OUT = "Another change has held the database for too long";

    private final Semaphore free = new Semaphore(1, true);
    private final Duration patience;
    private @Nullable Thread owner;
    private int holds;

    WriteTurn(Duration patience) {
        this.patience = patience;
    }

    void take() throws SQLException {
        if (takeAgain()) {
            return;
        }
        try {
            if (!free.tryAcquire(patience.toMillis(), TimeUnit.MILLISECONDS)) {
                throw new SQLTimeoutException(TIMED_OUT);
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new SQLException("Interrupted while waiting to write", e);
        }
        synchronized (this) {
            owner = Thread.currentThread();
            holds = 1;
        }
    }

    private synchronized boolean takeAgain() {
        boolean mine = Thread.currentThread().equals(owner);
        if (mine) {
            holds++;
        }
        return mine;
    }

    synchronized void giveBack() {
        holds--;
        if (holds == 0) {
            owner = null;
            free.release();
        }
    }
}
