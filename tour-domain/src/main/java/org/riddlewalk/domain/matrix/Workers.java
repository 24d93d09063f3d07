package org.riddlewalk.domain.matrix;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntConsumer;

/** Spreads long work over all cores, on threads of its own that give way to those answering requests. */
final class Workers {
    private Workers() {}

    /** Returns once no task runs. A failure stops the tasks not yet begun, and is thrown as it is. */
    static void run(int tasks, IntConsumer task) {
        AtomicInteger next = new AtomicInteger();
        List<CompletableFuture<Void>> helpers = new ArrayList<>();
        while (helpers.size() < Math.min(tasks, Runtime.getRuntime().availableProcessors())) {
            helpers.add(CompletableFuture.runAsync(() -> work(next, tasks, task), Workers::start));
        }
        try {
            CompletableFuture.allOf(helpers.toArray(new CompletableFuture<?>[0]))
                    .join();
        } catch (CompletionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof RuntimeException cause ? cause : e;
        }
    }

    // Only hints, and nothing depends on them. Linux ignores a thread's priority, hence the yield.
    @SuppressWarnings("ThreadPriorityCheck")
    private static void work(AtomicInteger next, int tasks, IntConsumer task) {
        Thread.currentThread().setPriority(Thread.MIN_PRIORITY);
        try {
            for (int number = next.getAndIncrement(); number < tasks; number = next.getAndIncrement()) {
                task.accept(number);
                Thread.yield();
            }
        } finally {
            next.set(tasks);
        }
    }

    private static void start(Runnable work) {
        Thread thread = new Thread(work, "distance-matrix");
        thread.setDaemon(true);
        thread.start();
    }
}
