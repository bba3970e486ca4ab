package v2x.protocol.conductor;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import v2x.core.frame.NodeChanges;
import v2x.core.message.Fix;
import v2x.core.message.Topics;
import v2x.core.scenario.NodeSpec;
import v2x.core.scenario.Scenario;
import v2x.core.speed.SequentialMap;
import v2x.input.config.InputErrors;
import v2x.input.config.SpellingHint;
import v2x.network.protocol.Ending;
import v2x.protocol.EmuMessage;
import v2x.protocol.Version;
import v2x.protocol.transport.Transport;

/** The processes that have joined: who runs which node, and who is missing or silent. */
final class ProcessRegistry {
    private static final int MOST_NAMED = 10;

    private final Transport transport;
    private final List<String> ids;
    private final SequentialMap<Integer> indexById = new SequentialMap<>();
    private final Map<String, RemoteProcess> byName = new LinkedHashMap<>();
    private final List<@Nullable RemoteProcess> hostByNode = new ArrayList<>();
    private final List<RemoteProcess> hosts = new ArrayList<>();
    private final boolean underDemand;
    /** The hosts that take arriving vehicles, by their share. */
    private final TreeMap<Integer, RemoteProcess> hostsByShare = new TreeMap<>();

    ProcessRegistry(Transport transport, Scenario scenario) {
        this.transport = transport;
        ids = scenario.nodes().stream().map(NodeSpec::id).toList();
        ids.forEach(id -> indexById.put(id, indexById.size()));
        ids.forEach(id -> hostByNode.add(null));
        underDemand = scenario.admitsNodes() || ids.isEmpty();
    }

    /** Why a process cannot join, if it cannot. */
    Optional<String> objection(String name, EmuMessage.Hello hello) {
        if (!hello.version().equals(Version.WITH_PROTOCOL)) {
            return Optional.of("%s runs v2x %s, but the conductor runs %s. Use one version everywhere."
                    .formatted(label(name), InputErrors.quote(hello.version()), Version.WITH_PROTOCOL));
        }
        List<String> claimed = hello.claim().among(ids);
        for (String id : claimed) {
            Integer index = indexById.get(id);
            if (index == null) {
                return Optional.of(
                        "the scenario has no node " + InputErrors.quote(id) + ". " + SpellingHint.hint(id, "", ids));
            }
            if (hosted(index)) {
                return Optional.of(taken(id, hostOf(index)));
            }
        }
        RemoteProcess sameName = byName.get(name);
        if (sameName != null) {
            return Optional.of(taken(label(name), sameName));
        }
        if (underDemand && hello.claim().hasShare()) {
            return hostsByShare.isEmpty() || shares() == hello.claim().shares()
                    ? Optional.empty()
                    : Optional.of("%s is one of %s hosts, but another is one of %s. Give all the same number."
                            .formatted(label(name), hello.claim().shares(), shares()));
        }
        return claimed.isEmpty() == name.equals(EmuMessage.MONITOR)
                ? Optional.empty()
                : Optional.of(label(name) + " has no node to run. Start no more hosts than the scenario has nodes.");
    }

    private static String taken(String what, RemoteProcess holder) {
        if (holder.gone) {
            return what + " has died in this run, and cannot come back. Start a new run.";
        }
        return what + " is already running, as process " + holder.hello.pid()
                + ". Start each only once, or use another --run name.";
    }

    RemoteProcess admit(String name, EmuMessage.Hello hello) {
        List<Integer> nodes = hello.claim().among(ids).stream()
                .map(id -> requireNonNull(indexById.get(id)))
                .distinct()
                .sorted()
                .toList();
        var process = new RemoteProcess(transport, name, hello, nodes);
        byName.put(name, process);
        nodes.forEach(node -> hostByNode.set(node, process));
        if (!process.isMonitor()) {
            hosts.add(process);
        }
        if (underDemand && hello.claim().hasShare()) {
            hostsByShare.put(hello.claim().share(), process);
        }
        return process;
    }

    private int shares() {
        return hostsByShare.isEmpty()
                ? 1
                : hostsByShare.firstEntry().getValue().hello.claim().shares();
    }

    /** Gives each arriving vehicle a host, and frees the slots of those that have left. */
    void applyNodeChanges(NodeChanges changes) {
        for (NodeChanges.Removal gone : changes.removed()) {
            indexById.remove(gone.id());
            requireNonNull(hostByNode.set(gone.slot(), null)).slots.remove(Integer.valueOf(gone.slot()));
        }
        for (NodeChanges.Admission arrival : changes.admitted()) {
            RemoteProcess host = hostForSlot(arrival.slot());
            indexById.put(arrival.id(), arrival.slot());
            while (hostByNode.size() <= arrival.slot()) {
                hostByNode.add(null);
            }
            hostByNode.set(arrival.slot(), host);
            host.slots.add(arrival.slot());
        }
    }

    /** In real time a run outlives a host, and the next that is alive takes its arrivals. */
    private RemoteProcess hostForSlot(int slot) {
        for (int next = slot; ; next++) {
            RemoteProcess host = requireNonNull(hostsByShare.get(next % shares() + 1));
            if (!host.gone || next == slot + shares()) {
                return host;
            }
        }
    }

    @Nullable
    RemoteProcess named(String name) {
        return byName.get(name);
    }

    Collection<RemoteProcess> all() {
        return byName.values();
    }

    List<RemoteProcess> hosts() {
        return hosts;
    }

    /** Passes a fix to a listed vehicle. */
    void locate(String vehicle, Fix fix) {
        hostOf(vehicle).tell(new EmuMessage.Locate(vehicle, fix));
    }

    private boolean hosted(int node) {
        return hostByNode.get(node) != null;
    }

    RemoteProcess hostOf(String id) {
        return hostOf(requireNonNull(indexById.get(id)));
    }

    RemoteProcess hostOf(int node) {
        return requireNonNull(hostByNode.get(node));
    }

    /** The host whose node sends on a radio topic. */
    @Nullable
    RemoteProcess senderOn(String topic) {
        String sender = Topics.senderOf(topic);
        Integer node = sender == null ? null : indexById.get(sender);
        return node == null ? null : hostByNode.get(node);
    }

    List<String> idsOn(RemoteProcess host) {
        return host.nodes.stream().map(ids::get).toList();
    }

    boolean allReady() {
        return IntStream.range(0, ids.size()).allMatch(this::hosted)
                && (!underDemand || hostsByShare.size() == shares())
                && byName.containsKey(EmuMessage.MONITOR)
                && all().stream().allMatch(process -> process.ready);
    }

    /** Names those who are not ready. */
    String missing() {
        var missing = new ArrayList<String>();
        for (int node = 0; node < ids.size(); node++) {
            if (!hosted(node) || !hostOf(node).ready) {
                missing.add(ids.get(node));
            }
        }
        for (int share = 1; underDemand && share <= shares(); share++) {
            RemoteProcess host = hostsByShare.get(share);
            if (host == null || !host.ready) {
                missing.add("host " + share + " of " + shares() + " for the arriving vehicles");
            }
        }
        RemoteProcess monitor = named(EmuMessage.MONITOR);
        if (monitor == null || !monitor.ready) {
            missing.add(0, label(EmuMessage.MONITOR));
        }
        return some(missing);
    }

    String describe(RemoteProcess process) {
        return process.nodes.isEmpty() ? label(process.name) : some(idsOn(process));
    }

    List<Ending.NodeProcess> processes() {
        return IntStream.range(0, ids.size())
                .filter(this::hosted)
                .mapToObj(node -> new Ending.NodeProcess(
                        ids.get(node), hostOf(node).hello.pid(), hostOf(node).name, hostOf(node).machine))
                .toList();
    }

    private static String label(String name) {
        return name.equals(EmuMessage.MONITOR) ? "the monitor" : InputErrors.quote(name);
    }

    static String some(List<String> names) {
        return names.size() <= MOST_NAMED
                ? String.join(", ", names)
                : String.join(", ", names.subList(0, MOST_NAMED)) + " and " + (names.size() - MOST_NAMED) + " more";
    }
}
