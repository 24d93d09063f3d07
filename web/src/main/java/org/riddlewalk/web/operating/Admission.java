package org.riddlewalk.web.operating;

import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Supplier;

/** Holds a request's thread until {@link Seating} has decided on it, and charges its client for the work. */
final class Admission {
    private static final long REVIEW_MILLIS = 50;
    private static final ThreadMXBean THREADS = ManagementFactory.getThreadMXBean();

    private final Seating seating;

    Admission(Seating seating) {
        this.seating = seating;
    }

    /** Empty if the work was turned away. */
    <T> Optional<T> run(String client, Supplier<T> work) {
        Seating.Ticket ticket = seating.arrive(client);
        long began = processorTime();
        try {
            if (!admitted(ticket)) {
                return Optional.empty();
            }
            began = processorTime();
            return Optional.of(work.get());
        } finally {
            seating.leave(ticket, processorTime() - began);
        }
    }

    private boolean admitted(Seating.Ticket ticket) {
        while (true) {
            try {
                return ticket.admitted.get(REVIEW_MILLIS, TimeUnit.MILLISECONDS);
            } catch (TimeoutException e) {
                seating.review();
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
                return false;
            } catch (ExecutionException e) {
                throw new IllegalStateException(e);
            }
        }
    }

    /** Not the time on the clock, by which a busy machine would make every client look heavy. */
    private static long processorTime() {
        return THREADS.isCurrentThreadCpuTimeSupported() && THREADS.isThreadCpuTimeEnabled()
                ? THREADS.getCurrentThreadCpuTime()
                : System.nanoTime();
    }
}
