package org.isovol.model.cache;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Supplier;

/**
 * A thread-safe cache that evicts the least recently used key. Each value is computed once while it is cached, and
 * computing one does not block other keys. A value must depend on its key alone.
 */
public final class RecentCache<K, V> {
    private final int capacity;
    private final Map<K, Lazy<V>> values = new LinkedHashMap<>(16, 0.75f, true);

    /** The capacity is a number of keys. */
    public RecentCache(int capacity) {
        this.capacity = capacity;
    }

    /** The cached value, or else the result of the work, which must not be null. */
    public V get(K key, Supplier<V> work) {
        return slot(key, work).get();
    }

    private synchronized Lazy<V> slot(K key, Supplier<V> work) {
        Lazy<V> slot = values.computeIfAbsent(key, absent -> new Lazy<>(work));
        if (values.size() > capacity) {
            values.remove(values.keySet().iterator().next());
        }
        return slot;
    }
}
