package v2x.results.metrics;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import v2x.core.frame.NodeChanges;
import v2x.core.frame.Reception;
import v2x.core.frame.SlotTable;
import v2x.core.message.Topics;
import v2x.core.metric.NodeView;
import v2x.core.road.Road;
import v2x.core.scenario.Network;
import v2x.core.scenario.RsuSpec;
import v2x.core.scenario.Scenario;

/**
 * Opens and ends the links of a {@link LinkTable}. A link is open while its receiver subscribes to it and its sender is
 * on the road. One for the states of a vehicle that beacons is open even if no message comes. Any other opens with a
 * message, since nodes subscribe to kinds that nobody may ever send. A link between a vehicle and a unit with a range
 * opens with a message too, and ends when the vehicle leaves the range.
 */
final class LinkTracker {
    private record NewFilters(int slot, List<String> filters) {}

    private record RangeExit(int vehicle, int rsu) {}

    private final Road road;
    private final List<RsuSpec> ranged;
    private final SlotTable slots;
    private final LinkTable table;
    private final RadioMetrics radio;
    private final Consumer<LinkSpan> onSpanEnd;
    /** By slot. Null for a vehicle that is off the road. */
    private final List<@Nullable SenderPresence> presences = new ArrayList<>();
    /** By the receiver's slot, the filters that ask for the states of vehicles that may yet enter the road. */
    private final Map<Integer, List<RadioFilter>> awaiting = new TreeMap<>();

    // A frame's receptions lie before its border, so its changes wait for its end.
    private final List<Integer> enteredOrLeft = new ArrayList<>();
    private final List<NewFilters> newFilters = new ArrayList<>();
    private final List<RangeExit> rangeExits = new ArrayList<>();

    LinkTracker(Scenario scenario, SlotTable slots, LinkTable table, RadioMetrics radio, Consumer<LinkSpan> onSpanEnd) {
        road = scenario.road();
        ranged = scenario.rsus().stream().filter(rsu -> rsu.rangeM() != null).toList();
        this.slots = slots;
        this.table = table;
        this.radio = radio;
        this.onSpanEnd = onSpanEnd;
        makeRoom();
    }

    private void makeRoom() {
        while (presences.size() < slots.size()) {
            int slot = presences.size();
            presences.add(slot < slots.listed() && !slots.holdsVehicle(slot) ? new SenderPresence() : null);
        }
    }

    /** Call once the slot table has applied the changes. */
    void apply(NodeChanges changes, long tick) {
        makeRoom();
        for (NodeChanges.Removal gone : changes.removed()) {
            awaiting.remove(gone.slot());
            leave(gone.slot(), tick);
        }
        if (!changes.removed().isEmpty()) {
            table.poolThoseOfDeparted(tick, link -> link.end(tick, onSpanEnd));
        }
    }

    /** {@code filters} is null unless they have changed. */
    void add(NodeView node, @Nullable List<String> filters) {
        table.countSent(node.sent());
        boolean lossesInOrder = !Reception.anyShareATick(node.receptions());
        for (int i = 0; i < node.receptions().size(); i++) {
            Reception message = node.receptions().get(i);
            LinkStats link = table.link(message.sender(), node.slot(), message.kind(), message.network());
            if (message.first() && !link.isOpen()) {
                open(link, slots.slotOf(message.sender()), message.sentTick());
            }
            link.add(message, radio.warmUpTicks());
            if (lossesInOrder) {
                link.addToLosses(message);
            }
            radio.add(message, link, node.slot());
        }
        if (!lossesInOrder) {
            for (Reception message : Reception.inSendOrder(node.receptions())) {
                table.link(message.sender(), node.slot(), message.kind(), message.network())
                        .addToLosses(message);
            }
        }
        if ((node.truthIfOnRoad() == null) != (presences.get(node.slot()) == null) && slots.holdsVehicle(node.slot())) {
            enteredOrLeft.add(node.slot());
        }
        if (filters != null) {
            newFilters.add(new NewFilters(node.slot(), filters));
        }
        if (!ranged.isEmpty() && node.previous() != null && node.truthIfOnRoad() != null) {
            for (RsuSpec rsu : ranged) {
                if (rsu.covers(node.previous(), road) && !rsu.covers(node.state(), road)) {
                    rangeExits.add(new RangeExit(node.slot(), slots.slotOf(rsu.id())));
                }
            }
        }
    }

    private void endLinks(int sender, int receiver, long tick) {
        table.forEachTo(receiver, link -> {
            if (link.sender.equals(slots.id(sender))) {
                link.end(tick, onSpanEnd);
            }
        });
    }

    void endFrame(long tick) {
        newFilters.forEach(change -> awaiting.remove(change.slot()));
        for (int slot : enteredOrLeft) {
            if (presences.get(slot) == null) {
                enter(slot, tick);
            } else {
                leave(slot, tick);
            }
        }
        newFilters.forEach(change -> subscribe(change.slot(), change.filters(), tick));
        for (RangeExit exit : rangeExits) {
            endLinks(exit.vehicle(), exit.rsu(), tick);
            endLinks(exit.rsu(), exit.vehicle(), tick);
        }
        rangeExits.clear();
        enteredOrLeft.clear();
        newFilters.clear();
    }

    private void enter(int sender, long tick) {
        presences.set(sender, new SenderPresence());
        awaiting.forEach((receiver, filters) -> {
            if (covers(filters, sender, Topics.STATE)) {
                openForStates(sender, receiver, tick);
            }
        });
    }

    private void leave(int sender, long tick) {
        SenderPresence presence = presences.set(sender, null);
        if (presence != null) {
            presence.endTick = tick;
        }
    }

    private void subscribe(int receiver, List<String> texts, long tick) {
        var bySender = new HashMap<String, List<RadioFilter>>();
        for (String text : texts) {
            RadioFilter filter = RadioFilter.parse(text);
            bySender.computeIfAbsent(filter.sender(), unused -> new ArrayList<>(2))
                    .add(filter);
            if (filter.asksForStates() && !openForStates(filter, receiver, tick)) {
                awaiting.computeIfAbsent(receiver, unused -> new ArrayList<>(1)).add(filter);
            }
        }
        List<RadioFilter> forAnySender = bySender.getOrDefault(RadioFilter.ANY, List.of());
        table.forEachTo(receiver, link -> {
            int sender = slots.slotOf(link.sender);
            if (sender < 0
                    || !(covers(bySender.getOrDefault(link.sender, List.of()), sender, link.kind)
                            || covers(forAnySender, sender, link.kind))) {
                link.end(tick, onSpanEnd);
            }
        });
    }

    private boolean covers(List<RadioFilter> filters, int sender, String kind) {
        for (RadioFilter filter : filters) {
            if (filter.covers(slots.node(sender), kind)) {
                return true;
            }
        }
        return false;
    }

    /** Opens the filter's links, and says whether those are all that it can have. */
    private boolean openForStates(RadioFilter filter, int receiver, long tick) {
        if (filter.sender().equals(RadioFilter.ANY)) {
            for (int sender = 0; sender < slots.size(); sender++) {
                openForStates(sender, receiver, tick);
            }
            return false;
        }
        int sender = slots.slotOf(filter.sender());
        if (sender < 0 || presences.get(sender) == null) {
            return false;
        }
        openForStates(sender, receiver, tick);
        return true;
    }

    private void openForStates(int sender, int receiver, long tick) {
        if (sender != receiver
                && !(slots.node(receiver) instanceof RsuSpec unit && unit.rangeM() != null)
                && presences.get(sender) != null
                && slots.holdsVehicle(sender)
                && slots.vehicle(sender).beacons()) {
            String network = slots.node(receiver) instanceof RsuSpec rsu ? rsu.network() : Network.DIRECT;
            LinkStats link = table.link(slots.id(sender), receiver, Topics.STATE, network);
            if (!link.isOpen()) {
                open(link, sender, tick);
            }
        }
    }

    private void open(LinkStats link, int sender, long tick) {
        if (sender >= 0 && presences.get(sender) != null) {
            link.end(tick, onSpanEnd); // the span of the sender's last stay, if it has come back
            link.open(tick, requireNonNull(presences.get(sender)));
        }
    }
}
