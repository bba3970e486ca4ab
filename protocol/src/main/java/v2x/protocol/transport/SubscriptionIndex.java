package v2x.protocol.transport;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import v2x.core.speed.SequentialMap;

/** Finds the subscribers whose MQTT filters match a topic. */
public final class SubscriptionIndex<T> {
    /** Topics of vehicles that have left would otherwise stay in the cache for ever. */
    private static final int SPARE_TOPICS = 2048;

    /** Filters without wildcards, which are nearly all, need no tree. One with a single subscriber needs no set either. */
    private final SequentialMap<Collection<T>> exact = new SequentialMap<>();

    private final TopicLevel<T> root = new TopicLevel<>();
    private final SequentialMap<List<T>> cache = new SequentialMap<>();
    private int entries;

    /** A host subscribes to thousands of filters in a row, and they all share this list. */
    private List<T> lastAlone = List.of();

    private static final class TopicLevel<T> {
        final Map<String, TopicLevel<T>> children = new HashMap<>(2);
        final Set<T> subscribers = new LinkedHashSet<>(2);
    }

    public void add(String filter, T subscriber) {
        cache.clear();
        if (isExact(filter) && exact.get(filter) == null) {
            lastAlone = lastAlone.contains(subscriber) ? lastAlone : List.of(subscriber);
            exact.put(filter, lastAlone);
            entries++;
        } else {
            entries += subscribersOf(filter).add(subscriber) ? 1 : 0;
        }
    }

    public void remove(String filter, T subscriber) {
        cache.clear();
        Collection<T> subscribers = subscribersOf(filter);
        entries -= subscribers.remove(subscriber) ? 1 : 0;
        if (!isExact(filter)) {
            prune(root, filter.split("/", -1), 0);
        } else if (subscribers.isEmpty()) {
            exact.remove(filter);
        }
    }

    /** Drops the levels of a filter that nobody uses any more, and says whether this one is empty. */
    private boolean prune(TopicLevel<T> level, String[] names, int depth) {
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
        return known != null ? known : match(topic);
    }

    private List<T> match(String topic) {
        Collection<T> named = requireNonNullElse(exact.get(topic), List.of());
        var found = new LinkedHashSet<T>();
        if (!root.children.isEmpty()) {
            collect(root, topic.split("/", -1), 0, found);
        }
        if (cache.size() > 4 * entries + SPARE_TOPICS) {
            cache.clear();
        }
        if (found.isEmpty()) {
            return cache.put(topic, List.copyOf(named));
        }
        return cache.put(
                topic, Stream.concat(named.stream(), found.stream()).distinct().toList());
    }

    /** Whether anybody has subscribed to this very filter. */
    public boolean holds(String filter) {
        if (isExact(filter)) {
            return exact.get(filter) != null;
        }
        TopicLevel<T> level = root;
        for (String name : filter.split("/", -1)) {
            level = level == null ? null : level.children.get(name);
        }
        return level != null && !level.subscribers.isEmpty();
    }

    private static boolean isExact(String filter) {
        return filter.indexOf('+') < 0 && filter.indexOf('#') < 0;
    }

    private Collection<T> subscribersOf(String filter) {
        if (isExact(filter)) {
            Collection<T> held = requireNonNullElse(exact.get(filter), List.of());
            return held instanceof Set ? held : exact.put(filter, new LinkedHashSet<>(held));
        }
        TopicLevel<T> level = root;
        for (String name : filter.split("/", -1)) {
            level = level.children.computeIfAbsent(name, unused -> new TopicLevel<>());
        }
        return level.subscribers;
    }

    private void collect(@Nullable TopicLevel<T> level, String[] names, int depth, Set<T> found) {
        if (level == null) {
            return;
        }
        TopicLevel<T> rest = level.children.get("#");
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
