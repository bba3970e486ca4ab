package v2x.network.transport;

import static java.util.Objects.requireNonNull;

import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import v2x.core.speed.Rota;

/** Finds the subscribers whose MQTT filters match a topic. */
public final class FilterIndex<T> {
    /** Topics of vehicles that have left would otherwise stay in the cache for ever. */
    private static final int SPARE_TOPICS = 2048;

    /** Filters without wildcards, which are nearly all, need no tree. One with a single subscriber needs no set either. */
    private final Map<String, Collection<T>> exact = new HashMap<>();

    private final Level<T> root = new Level<>();
    private final Rota<List<T>> cache = new Rota<>();
    private int entries;

    private static final class Level<T> {
        final Map<String, Level<T>> children = new HashMap<>(2);
        final Set<T> subscribers = new LinkedHashSet<>(2);
    }

    public void add(String filter, T subscriber) {
        cache.clear();
        if (isExact(filter) && exact.putIfAbsent(filter, List.of(subscriber)) == null) {
            entries++;
        } else {
            entries += subscribersOf(filter).add(subscriber) ? 1 : 0;
        }
    }

    public void remove(String filter, T subscriber) {
        cache.clear();
        entries -= subscribersOf(filter).remove(subscriber) ? 1 : 0;
        if (isExact(filter)) {
            exact.remove(filter, Set.of());
        } else {
            prune(root, filter.split("/", -1), 0);
        }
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
            Collection<T> named = exact.getOrDefault(topic, List.of());
            var found = new LinkedHashSet<>(named);
            collect(root, topic.split("/", -1), 0, found);
            known = List.copyOf(found.size() == named.size() ? named : found);
            if (cache.size() > 4 * entries + SPARE_TOPICS) {
                cache.clear();
            }
            cache.add(topic, known);
        }
        return known;
    }

    private static boolean isExact(String filter) {
        return filter.indexOf('+') < 0 && filter.indexOf('#') < 0;
    }

    private Collection<T> subscribersOf(String filter) {
        if (isExact(filter)) {
            return exact.compute(
                    filter,
                    (unused, held) ->
                            held instanceof Set ? held : new LinkedHashSet<>(held == null ? List.of() : held));
        }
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
