package v2x.network.transport;

import static java.util.Objects.requireNonNull;

import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Finds the subscribers whose MQTT filters match a topic. */
public final class FilterIndex<T> {
    /** Topics of vehicles that have left would otherwise stay in the cache for ever. */
    private static final int SPARE_TOPICS = 2048;

    private final Level<T> root = new Level<>();
    private final Map<String, List<T>> cache = new HashMap<>();
    private int entries;

    private static final class Level<T> {
        final Map<String, Level<T>> children = new HashMap<>(2);
        final Set<T> subscribers = new LinkedHashSet<>(2);
    }

    public void add(String filter, T subscriber) {
        entries += subscribersOf(filter).add(subscriber) ? 1 : 0;
    }

    public void remove(String filter, T subscriber) {
        entries -= subscribersOf(filter).remove(subscriber) ? 1 : 0;
        prune(root, filter.split("/", -1), 0);
    }

    /** Drops the levels of a filter that nobody uses any more, and says whether this one is empty. */
    private boolean prune(Level<T> level, String[] names, int depth) {
        if (depth < names.length && prune(requireNonNull(level.children.get(names[depth])), names, depth + 1)) {
            level.children.remove(names[depth]);
        }
        return level.children.isEmpty() && level.subscribers.isEmpty();
    }

    /** Moves a subscriber from one set of filters to another. */
    public void replace(Collection<String> before, Collection<String> after, T subscriber) {
        before.forEach(filter -> remove(filter, subscriber));
        after.forEach(filter -> add(filter, subscriber));
    }

    /** Each matching subscriber, once. */
    public List<T> matching(String topic) {
        List<T> known = cache.get(topic);
        if (known == null) {
            var found = new LinkedHashSet<T>();
            collect(root, topic.split("/", -1), 0, found);
            known = List.copyOf(found);
            if (cache.size() > 4 * entries + SPARE_TOPICS) {
                cache.clear();
            }
            cache.put(topic, known);
        }
        return known;
    }

    private Set<T> subscribersOf(String filter) {
        cache.clear();
        Level<T> level = root;
        for (String name : filter.split("/", -1)) {
            level = level.children.computeIfAbsent(name, unused -> new Level<>());
        }
        return level.subscribers;
    }

    private void collect(@Nullable Level<T> level, String[] names, int depth, Set<T> found) {
        if (level == null) {
            return;
        }
        Level<T> rest = level.children.get("#");
        if (rest != null) {
            found.addAll(rest.subscribers);
        }
        if (depth == names.length) {
            found.addAll(level.subscribers);
        } else {
            collect(level.children.get(names[depth]), names, depth + 1, found);
            collect(level.children.get("+"), names, depth + 1, found);
        }
    }
}
