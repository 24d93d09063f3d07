package org.riddlewalk.benchmark;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/** Measured values. The statistics of none are NaN. */
public final class Sample {
    private final List<Double> values = new ArrayList<>();

    public void add(double value) {
        values.add(value);
    }

    /** Adds the milliseconds that the work takes, and returns its result. */
    public <T> T time(Supplier<T> work) {
        long began = System.nanoTime();
        T result = work.get();
        add((System.nanoTime() - began) / 1e6);
        return result;
    }

    public int size() {
        return values.size();
    }

    public double mean() {
        return values.stream().mapToDouble(value -> value).average().orElse(Double.NaN);
    }

    public double median() {
        return percentile(50);
    }

    public double max() {
        return percentile(100);
    }

    /** By nearest rank. */
    public double percentile(int percent) {
        int rank = Math.max(1, (values.size() * percent + 99) / 100);
        return values.stream().sorted().skip(rank - 1).findFirst().orElse(Double.NaN);
    }
}
