package v2x.core.speed;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiPredicate;
import org.jspecify.annotations.Nullable;

/**
 * A small map for keys that are asked for in much the same order, round after round. It first tries the key that came
 * after the last one before, so most look-ups walk along an array and hash nothing.
 */
public final class SequentialMap<V> {
    // Most radios have one link, so the table is made only for a second key.
    private @Nullable String onlyKey;
    private @Nullable V onlyValue;
    private @Nullable Entries<V> table;

    public @Nullable V get(String key) {
        if (table != null) {
            int place = table.find(key);
            return place < 0 ? null : table.value(place);
        }
        return key.equals(onlyKey) ? onlyValue : null;
    }

    /** Returns the value that it was given. */
    public V put(String key, V value) {
        if (table == null && (onlyValue == null || key.equals(onlyKey))) {
            onlyKey = key;
            onlyValue = value;
            return value;
        }
        if (table == null) {
            table = new Entries<>();
            table.put(requireNonNull(onlyKey), onlyValue);
            onlyValue = null;
        }
        table.put(key, value);
        return value;
    }

    public void remove(String key) {
        if (table != null) {
            table.put(key, null);
        } else if (key.equals(onlyKey)) {
            onlyValue = null;
        }
    }

    public void removeIf(BiPredicate<String, V> gone) {
        if (onlyValue != null && gone.test(requireNonNull(onlyKey), onlyValue)) {
            onlyValue = null;
        }
        for (int place = 0; table != null && place < table.used; place++) {
            V value = table.value(place);
            if (value != null && gone.test(table.keys[place], value)) {
                table.set(place, null);
            }
        }
    }

    public void clear() {
        onlyValue = null;
        table = null;
    }

    public int size() {
        return table != null ? table.size : onlyValue == null ? 0 : 1;
    }

    /** In no particular order. */
    public List<V> values() {
        var values = new ArrayList<V>();
        if (onlyValue != null) {
            values.add(onlyValue);
        }
        for (int place = 0; table != null && place < table.used; place++) {
            V value = table.value(place);
            if (value != null) {
                values.add(value);
            }
        }
        return values;
    }

    /** Keys and values in the order of putting. A removed key keeps its place, with no value, until room is needed. */
    private static final class Entries<V> {
        String[] keys = new String[2];
        int used;
        int size;

        private @Nullable Object[] values = new Object[2];

        /** By hash, with linear probing: a key's place plus one, or 0. */
        private int[] places = new int[4];

        // Only guesses, so readers may race on them: the place last found, and by place the one that was found after
        // it.
        private int last;
        private int[] successors = new int[2];

        @SuppressWarnings("unchecked") // only set stores values
        @Nullable
        V value(int place) {
            return (V) values[place];
        }

        void set(int place, @Nullable V value) {
            size += (value == null ? 0 : 1) - (values[place] == null ? 0 : 1);
            values[place] = value;
        }

        int find(String key) {
            int place = successors[last];
            if (place >= used || !key.equals(keys[place])) {
                place = places[slotOf(key)] - 1;
                if (place < 0) {
                    return place;
                }
                successors[last] = place;
            }
            last = place;
            return place;
        }

        void put(String key, @Nullable V value) {
            int place = find(key);
            if (place >= 0) {
                set(place, value);
            } else if (value != null) {
                if (used == keys.length) {
                    rebuild();
                }
                keys[used] = key;
                places[slotOf(key)] = used + 1;
                set(used++, value);
            }
        }

        /** The slot that holds a key's place, or the free one where that belongs. */
        private int slotOf(String key) {
            int mask = places.length - 1;
            // Ids that count up have hashes that do, so they are spread by the golden ratio.
            int slot = (key.hashCode() * 0x9e3779b9) >>> Integer.numberOfLeadingZeros(mask);
            while (places[slot] != 0 && !key.equals(keys[places[slot] - 1])) {
                slot = (slot + 1) & mask;
            }
            return slot;
        }

        private void rebuild() {
            int kept = 0;
            for (int place = 0; place < used; place++) {
                if (values[place] != null) {
                    keys[kept] = keys[place];
                    values[kept++] = values[place];
                }
            }
            Arrays.fill(values, kept, used, null);
            used = kept;
            int room = kept + kept / 2 + 2;
            keys = Arrays.copyOf(keys, room);
            values = Arrays.copyOf(values, room);
            successors = new int[room];
            last = 0;
            places = new int[2 * Integer.highestOneBit(room + room / 4)];
            for (int place = 0; place < used; place++) {
                places[slotOf(keys[place])] = place + 1;
            }
        }
    }
}
