package org.riddlewalk.web.client;

import io.github.bucket4j.Bucket;
import io.github.bucket4j.ConsumptionProbe;
import io.github.bucket4j.TimeMeter;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.Map;

/** So many goes in a period for each key, in memory only. The keys unseen for longest are forgotten first. */
public final class Allowance {
    private static final int MAX_KEYS = 50_000;

    private final Map<String, Bucket> buckets = new LinkedHashMap<>(16, 0.75f, true);
    private final int goes;
    private final Duration period;
    private final TimeMeter clock;

    public Allowance(int goes, Duration period) {
        this(goes, period, TimeMeter.SYSTEM_NANOTIME);
    }

    Allowance(int goes, Duration period, TimeMeter clock) {
        this.goes = goes;
        this.period = period;
        this.clock = clock;
    }

    /** Uses up a go and returns 0, or returns the seconds until there is one. */
    public long take(String key) {
        ConsumptionProbe probe = bucket(key).tryConsumeAndReturnRemaining(1);
        return probe.isConsumed() ? 0 : (long) Math.ceil(probe.getNanosToWaitForRefill() / 1e9);
    }

    /** The seconds until there is a go, or 0 if there is one now. It uses none up. */
    public long secondsToWait(String key) {
        return (long) Math.ceil(bucket(key).estimateAbilityToConsume(1).getNanosToWaitForRefill() / 1e9);
    }

    private synchronized Bucket bucket(String key) {
        if (buckets.size() >= MAX_KEYS) {
            buckets.remove(buckets.keySet().iterator().next());
        }
        return buckets.computeIfAbsent(
                key,
                unused -> Bucket.builder()
                        .withCustomTimePrecision(clock)
                        .addLimit(limit -> limit.capacity(goes).refillGreedy(goes, period))
                        .build());
    }
}
