package org.isovol.model.cache;

import java.lang.ref.SoftReference;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Supplier;

/**
 * A thread-safe cache that evicts the least recently used key. Each value is computed once while it is cached, and
 * computing one does not block other keys. A value must depend on its key alone.
 */
public final class RecentCache<K, V> {
    private final int capacity;
    private final boolean expendable;
    private final Map<K, Supplier<Lazy<V>>> values = new LinkedHashMap<>(16, 0.75f, true);

    /** The capacity is a number of keys. */
    public RecentCache(int capacity) {
        this(capacity, false);
    }

    private RecentCache(int capacity, boolean expendable) {
        this.capacity = capacity;
        this.expendable = expendable;
    }

    /** One that gives up its values when memory runs short. They should be quick to compute again. */
    public static <K, V> RecentCache<K, V> expendable(int capacity) {
        return new RecentCache<>(capacity, true);
    }

    /** The cached value, or else the result of the work, which must not be null. */
    public V get(K key, Supplier<V> work) {
        return slot(key, work).get();
    }

    private synchronized Lazy<V> slot(K key, Supplier<V> work) {
        Supplier<Lazy<V>> known = values.get(key);
        Lazy<V> kept = known == null ? null : known.get();
        if (kept != null) {
            return kept;
        }
        Lazy<V> slot = new Lazy<>(work);
        values.put(key, expendable ? new SoftReference<>(slot)::get : () -> slot);
        if (values.size() > capacity) {
            values.remove(values.keySet().iterator().next());
        }
        return slot;
    }
}
