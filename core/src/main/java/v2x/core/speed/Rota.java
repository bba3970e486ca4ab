package v2x.core.speed;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiPredicate;
import org.jspecify.annotations.Nullable;

/**
 * A map whose keys are asked for in much the same order round after round. Each entry remembers which came next, which
 * spares most look-ups their hashing and a jump through memory. Reading changes it, so only one thread may use it.
 */
public final class Rota<V> {
    /** Made with the second key, since most radios have one link. */
    private @Nullable Map<String, Entry<V>> entries;

    private @Nullable Entry<V> last;

    private static final class Entry<V> {
        final String key;
        final V value;
        Entry<V> next = this;

        Entry(String key, V value) {
            this.key = key;
            this.value = value;
        }
    }

    public @Nullable V get(String key) {
        if (last == null) {
            return null;
        }
        Entry<V> entry = last.next;
        if (!entry.key.equals(key)) {
            entry = entries == null ? null : entries.get(key);
            if (entry == null) {
                return null;
            }
            last.next = entry;
        }
        last = entry;
        return entry.value;
    }

    /** Adds a key that it does not hold, and returns the value. */
    public V add(String key, V value) {
        var entry = new Entry<>(key, value);
        if (last != null) {
            if (entries == null) {
                entries = new HashMap<>(4);
                entries.put(last.key, last);
            }
            entries.put(key, entry);
            last.next = entry;
        }
        last = entry;
        return value;
    }

    public int size() {
        return entries != null ? entries.size() : last == null ? 0 : 1;
    }

    /** In no particular order. */
    public List<V> values() {
        return all().stream().map(entry -> entry.value).toList();
    }

    public void removeIf(BiPredicate<String, V> gone) {
        List<Entry<V>> kept = all();
        if (kept.removeIf(entry -> gone.test(entry.key, entry.value))) {
            clear();
            kept.forEach(entry -> add(entry.key, entry.value));
        }
    }

    public void clear() {
        entries = null;
        last = null;
    }

    private List<Entry<V>> all() {
        return new ArrayList<>(entries != null ? entries.values() : last == null ? List.of() : List.of(last));
    }
}
