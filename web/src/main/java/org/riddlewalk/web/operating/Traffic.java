package org.riddlewalk.web.operating;

import jakarta.annotation.PreDestroy;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import jakarta.enterprise.event.Startup;
import java.lang.management.ManagementFactory;
import java.time.Duration;
import java.util.concurrent.TimeUnit;
import javax.management.JMException;
import javax.management.ObjectName;
import javax.management.StandardMBean;

/** Counts the requests under way, so that a stop can wait for them. The launcher reaches it by JMX. */
@ApplicationScoped
class Traffic {
    private static final String NAME = "org.riddlewalk:type=Traffic";
    private static final Duration LONGEST_WAIT = Duration.ofSeconds(25);

    private int underWay;
    private boolean stopping;

    void started(@Observes Startup event) throws JMException {
        Runnable drain = this::drain;
        ManagementFactory.getPlatformMBeanServer()
                .registerMBean(new StandardMBean(drain, Runnable.class), new ObjectName(NAME));
    }

    @PreDestroy
    void stopped() {
        try {
            ManagementFactory.getPlatformMBeanServer().unregisterMBean(new ObjectName(NAME));
        } catch (JMException e) {
            throw new IllegalStateException(e);
        }
    }

    /** False once the server is stopping. */
    synchronized boolean enter() {
        underWay += stopping ? 0 : 1;
        return !stopping;
    }

    synchronized void leave() {
        underWay--;
        notifyAll();
    }

    synchronized int underWay() {
        return underWay;
    }

    private synchronized void drain() {
        stopping = true;
        long deadline = System.nanoTime() + LONGEST_WAIT.toNanos();
        try {
            while (underWay > 0 && deadline - System.nanoTime() > 0) {
                TimeUnit.NANOSECONDS.timedWait(this, deadline - System.nanoTime());
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
