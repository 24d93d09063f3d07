package org.riddlewalk.planner.balanced;

import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** Chance for the hot loop, with no division and no logarithm per throw. */
final class Dice {
    private static final int QUANTILES = 1024;
    private static final double[] EXPONENTIAL = IntStream.range(0, QUANTILES)
            .mapToDouble(i -> -StrictMath.log((i + 0.5) / QUANTILES))
            .toArray();

    /** Of a linear congruential generator, whose upper bits are good enough here and cost one multiplication. */
    private static final long MULTIPLIER = 6364136223846793005L;

    private final SplittableRandom random;
    private long state;

    Dice(long seed) {
        random = new SplittableRandom(seed);
        state = random.nextLong();
    }

    /** From 0 to {@code bound - 1}. */
    int below(int bound) {
        state = state * MULTIPLIER + 1;
        return (int) (((state >>> Integer.SIZE) * bound) >>> Integer.SIZE);
    }

    double between(double least, double most) {
        return least + random.nextDouble() * (most - least);
    }

    /** Exponentially distributed, with mean 1. */
    double exponential() {
        return EXPONENTIAL[below(QUANTILES)];
    }
}
