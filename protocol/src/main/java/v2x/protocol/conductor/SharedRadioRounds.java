package v2x.protocol.conductor;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import v2x.core.channel.NodePosition;
import v2x.core.frame.NodeChanges;
import v2x.core.frame.NodeReport;
import v2x.core.frame.SentMessage;
import v2x.core.frame.SlotTable;
import v2x.input.config.TypeCatalogue;
import v2x.input.scenario.LiveEvent;
import v2x.protocol.transport.SubscriptionIndex;
import v2x.radio.SharedMedium;

/** The conductor's side of a shared radio: it knows each node's subscriptions, and gives each host its verdicts. */
final class SharedRadioRounds {
    private final SharedMedium medium;
    private final ProcessRegistry registry;
    private final SlotTable slots;
    private final SubscriptionIndex<String> subscribers = new SubscriptionIndex<>();
    private final Map<String, List<String>> filtersByNode = new HashMap<>();
    private final Map<SentMessage, Map<String, Long>> verdicts = new HashMap<>();

    SharedRadioRounds(SharedMedium medium, ProcessRegistry registry, SlotTable slots) {
        this.medium = medium;
        this.registry = registry;
        this.slots = slots;
    }

    void applyNodeChanges(NodeChanges changes) {
        slots.apply(changes);
        for (NodeChanges.Removal gone : changes.removed()) {
            subscribe(gone.id(), List.of());
            filtersByNode.remove(gone.id());
        }
    }

    private void subscribe(String node, List<String> filters) {
        subscribers.replace(requireNonNullElse(filtersByNode.put(node, filters), List.of()), filters, node);
    }

    void addEvent(LiveEvent event) {
        medium.addEvent(event.open(TypeCatalogue.installed()));
    }

    /** Decides on all that the nodes sent at a border. Those that end there still send and receive. */
    void transmit(long tick, NodeReport[] reports, List<NodePosition> positions) {
        for (int slot = 0; slot < reports.length; slot++) {
            List<String> filters = reports[slot].filters();
            if (filters != null) {
                subscribe(slots.id(slot), filters);
            }
        }
        List<SentMessage> sent =
                Stream.of(reports).flatMap(report -> report.sent().stream()).toList();
        List<Map<String, Long>> delaysNanos = medium.transmit(
                tick, positions, sent.stream().map(SentMessage::topic).toList(), subscribers::matching);
        verdicts.clear();
        IntStream.range(0, sent.size()).forEach(i -> verdicts.put(sent.get(i), delaysNanos.get(i)));
    }

    /** The verdicts on these messages for one host's nodes. Ask before the registry forgets the nodes that end. */
    List<Map<String, Long>> verdictsFor(RemoteProcess host, List<SentMessage> expected) {
        return expected.stream()
                .map(sent -> requireNonNull(verdicts.get(sent)).entrySet().stream()
                        .filter(verdict -> host.equals(registry.hostOf(verdict.getKey())))
                        .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue)))
                .toList();
    }
}
