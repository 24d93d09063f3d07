package org.riddlewalk.benchmark.timefold;

/** A candidate as Timefold's planning value. */
public final class Visit {
    final int node;

    Visit(int node) {
        this.node = node;
    }
}
