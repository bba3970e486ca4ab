package v2x.protocol.conductor;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import v2x.core.frame.NodeReport;
import v2x.core.frame.SentMessage;
import v2x.protocol.CrossHostRouting;
import v2x.protocol.EmuMessage;
import v2x.protocol.RoutedMessage;
import v2x.protocol.transport.SubscriptionIndex;

/**
 * Which host hears which radio message. In lock-step each host learns what the others listen to, and reports only the
 * messages that leave it, so the conductor does nothing for the rest.
 */
final class HostSubscriptions {
    private final ProcessRegistry registry;
    private final AddressCheck addresses;
    private final boolean lockStep;
    private final SubscriptionIndex<RemoteProcess> subscribers = new SubscriptionIndex<>();
    private final Map<RemoteProcess, HostRoutes> routes = new HashMap<>();
    private final Map<RemoteProcess, List<String>> newFilters = new LinkedHashMap<>();

    private static final class HostRoutes {
        List<String> inForce = List.of();

        /** By filter in force, the other hosts that were told of it, if any were. */
        final Map<String, List<RemoteProcess>> told = new HashMap<>();

        List<RoutedMessage> outgoing = List.of();

        // For its next step.
        List<RoutedMessage> incoming = new ArrayList<>();
        List<CrossHostRouting.FilterChange> changes = new ArrayList<>();
    }

    HostSubscriptions(ProcessRegistry registry, AddressCheck addresses, boolean lockStep) {
        this.registry = registry;
        this.addresses = addresses;
        this.lockStep = lockStep;
        for (RemoteProcess host : registry.hosts()) {
            routes.put(host, new HostRoutes());
            newFilters.put(host, host.filters);
        }
    }

    private HostRoutes of(RemoteProcess host) {
        return requireNonNull(routes.get(host));
    }

    boolean anyHostListensTo(String topic) {
        return !subscribers.matching(topic).isEmpty();
    }

    void take(RemoteProcess host, EmuMessage.Report report) {
        of(host).outgoing = report.crossHost();
        if (report.filters() != null) {
            newFilters.put(host, report.filters());
        }
    }

    /** Finds the receivers of a border's messages. {@code reports} are read only in real time, where a step names all. */
    void route(NodeReport[] reports) {
        if (lockStep) {
            for (RemoteProcess host : registry.hosts()) {
                for (RoutedMessage message : of(host).outgoing) {
                    route(message, host);
                }
            }
            return;
        }
        for (int slot = 0; slot < reports.length; slot++) {
            for (SentMessage sent : reports[slot].sent()) {
                route(new RoutedMessage(slot, sent), null);
            }
        }
    }

    private void route(RoutedMessage message, @Nullable RemoteProcess except) {
        List<RemoteProcess> receivers = subscribers.matching(message.message().topic());
        if (receivers.isEmpty()) {
            addresses.unheard(message.message().topic());
        }
        for (int i = 0; i < receivers.size(); i++) {
            if (!receivers.get(i).equals(except)) {
                of(receivers.get(i)).incoming.add(message);
            }
        }
    }

    /** Call after {@link #route}, because a change made at a border applies to messages sent at later ones. */
    void putChangesInForce() {
        newFilters.forEach(this::replace);
        newFilters.clear();
    }

    private void replace(RemoteProcess host, List<String> wanted) {
        HostRoutes own = of(host);
        Set<String> dropped = new HashSet<>(own.inForce);
        own.inForce = wanted;
        for (String filter : new LinkedHashSet<>(wanted)) {
            if (!dropped.remove(filter)) {
                List<RemoteProcess> senders = otherSenders(filter, host);
                if (!senders.isEmpty()) {
                    own.told.put(filter, senders);
                }
                subscribers.add(filter, host);
                tell(senders, new CrossHostRouting.FilterChange(host.name, filter, true));
            }
        }
        for (String filter : dropped) {
            subscribers.remove(filter, host);
            tell(
                    requireNonNullElse(own.told.remove(filter), List.of()),
                    new CrossHostRouting.FilterChange(host.name, filter, false));
        }
    }

    /** The other hosts whose nodes may send on a filter: all, if it names no node or one that has yet to arrive. */
    private List<RemoteProcess> otherSenders(String filter, RemoteProcess listener) {
        if (!lockStep || routes.size() == 1) {
            return List.of();
        }
        RemoteProcess sender = registry.senderOn(filter);
        if (sender != null) {
            return sender.equals(listener) ? List.of() : List.of(sender);
        }
        var others = new ArrayList<>(registry.hosts());
        others.remove(listener);
        return others;
    }

    private void tell(List<RemoteProcess> hosts, CrossHostRouting.FilterChange change) {
        for (RemoteProcess host : hosts) {
            of(host).changes.add(change);
        }
    }

    /** Call once for each of a host's steps. */
    CrossHostRouting takeRouting(RemoteProcess host) {
        HostRoutes own = of(host);
        if (own.incoming.isEmpty() && own.changes.isEmpty()) {
            return CrossHostRouting.NONE;
        }
        var routing = new CrossHostRouting(own.incoming, own.changes);
        own.incoming = new ArrayList<>();
        own.changes = new ArrayList<>();
        return routing;
    }
}
