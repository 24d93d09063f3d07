package org.riddlewalk.domain.cache.internal;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;

/** Remembers results, and starts afresh when it is full, so that reads need no lock. */
public final class BoundedCache<K, V> {
    private final Map<K, V> values = new ConcurrentHashMap<>();
    private final int capacity;
    private final Function<K, V> compute;

    public BoundedCache(int capacity, Function<K, V> compute) {
        this.capacity = capacity;
        this.compute = compute;
    }

    public V get(K key) {
        V value = values.get(key);
        if (value == null) {
            value = compute.apply(key);
            if (values.size() >= capacity) {
                values.clear();
            }
            values.put(key, value);
        }
        return value;
    }
}
