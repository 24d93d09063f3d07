package org.riddlewalk.web.operating;

import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;

/** Lets a few plan at once and a few more wait briefly, so that the other threads stay free for the console. */
final class Admission {
    private final Semaphore working;
    private final Semaphore present;
    private final Duration patience;

    Admission(int atOnce, int waiting, Duration patience) {
        working = new Semaphore(atOnce, true);
        present = new Semaphore(atOnce + waiting);
        this.patience = patience;
    }

    /** Empty if the work was turned away. */
    <T> Optional<T> run(Supplier<T> work) {
        if (!present.tryAcquire()) {
            return Optional.empty();
        }
        try {
            if (!working.tryAcquire(patience.toMillis(), TimeUnit.MILLISECONDS)) {
                return Optional.empty();
            }
            try {
                return Optional.of(work.get());
            } finally {
                working.release();
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return Optional.empty();
        } finally {
            present.release();
        }
    }
}
