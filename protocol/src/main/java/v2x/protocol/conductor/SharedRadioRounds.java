package v2x.protocol.conductor;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import v2x.core.channel.NodePosition;
import v2x.core.channel.RadioSums;
import v2x.core.frame.NodeChanges;
import v2x.core.frame.NodeReport;
import v2x.core.frame.SentMessage;
import v2x.core.frame.SlotTable;
import v2x.input.config.TypeCatalogue;
import v2x.input.scenario.LiveEvent;
import v2x.protocol.RadioRound;
import v2x.protocol.transport.SubscriptionIndex;
import v2x.radio.RadioVerdict;
import v2x.radio.SharedMedium;

/** The conductor's side of a shared radio: it knows each node's subscriptions, and gives each host its verdicts. */
final class SharedRadioRounds {
    private final SharedMedium medium;
    private final ProcessRegistry registry;
    private final SlotTable slots;
    private final SubscriptionIndex<String> subscribers = new SubscriptionIndex<>();
    private final Map<String, List<String>> filtersByNode = new HashMap<>();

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

    /** Runs the medium to the next border. Call it before the registry forgets the nodes that end at this one. */
    Map<RemoteProcess, RadioRound> transmit(long tick, NodeReport[] reports, List<NodePosition> positions) {
        for (int slot = 0; slot < reports.length; slot++) {
            List<String> filters = reports[slot].filters();
            if (filters != null) {
                subscribe(slots.id(slot), filters);
            }
        }
        List<SentMessage> sent =
                Stream.of(reports).flatMap(report -> report.sent().stream()).toList();
        var rounds = new HashMap<RemoteProcess, RadioRound>();
        registry.hosts().forEach(host -> rounds.put(host, new RadioRound(new ArrayList<>(), new HashMap<>())));
        for (NodePosition node : positions) {
            RadioRound round = requireNonNull(rounds.get(registry.hostOf(node.id())));
            medium.busyRatio(tick, node.id())
                    .ifPresent(share -> round.busyRatios().put(node.id(), share));
        }
        for (RadioVerdict verdict : medium.transmit(tick, positions, sent, subscribers::matching)) {
            // A late frame can outlast its receiver.
            if (slots.slotOf(verdict.receiver()) >= 0) {
                requireNonNull(rounds.get(registry.hostOf(verdict.receiver())))
                        .verdicts()
                        .add(verdict);
            }
        }
        return rounds;
    }

    @Nullable
    RadioSums takeSums() {
        return medium.takeSums();
    }
}
