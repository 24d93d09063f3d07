package org.riddlewalk.domain.store;

import jakarta.annotation.PreDestroy;
import jakarta.annotation.Resource;
import jakarta.enterprise.concurrent.ManagedScheduledExecutorService;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.logging.Level;
import java.util.logging.Logger;

/** Repeats background work for as long as the server runs, whatever goes wrong in between. */
@ApplicationScoped
public class Ticker {
    private static final Logger LOG = Logger.getLogger(Ticker.class.getName());

    private final List<Future<?>> tasks = new CopyOnWriteArrayList<>();

    @Resource
    ManagedScheduledExecutorService scheduler;

    /** Logs the first of a run of failures, and the recovery. */
    public void everySecond(String what, Runnable work) {
        AtomicBoolean failing = new AtomicBoolean();
        tasks.add(scheduler.scheduleWithFixedDelay(
                () -> {
                    try {
                        work.run();
                        if (failing.getAndSet(false)) {
                            LOG.info(() -> what + " works again.");
                        }
                    } catch (RuntimeException | Error e) {
                        if (!failing.getAndSet(true)) {
                            LOG.log(Level.WARNING, e, () -> what + " fails, and is tried again every second.");
                        }
                    }
                },
                1,
                1,
                TimeUnit.SECONDS));
    }

    @PreDestroy
    void stop() {
        tasks.forEach(task -> task.cancel(false));
    }
}
