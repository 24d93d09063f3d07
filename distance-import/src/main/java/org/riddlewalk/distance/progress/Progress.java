package org.riddlewalk.distance.progress;

/** Where long work says how far it is. Any thread may call it, and often: it is cheap. */
@FunctionalInterface
public interface Progress {
    Progress IGNORED = (done, total) -> {};

    /**
     * Says how much is done.
     *
     * @param total 0 if it is not known
     * @throws java.util.concurrent.CancellationException if the work is to stop
     */
    void report(long done, long total);
}
