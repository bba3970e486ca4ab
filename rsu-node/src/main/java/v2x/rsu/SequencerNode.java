package v2x.rsu;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;
import v2x.core.message.Packet;
import v2x.core.message.Payload;
import v2x.core.message.Sighting;
import v2x.core.message.Topics;
import v2x.core.message.VehicleState;
import v2x.core.node.Briefing;
import v2x.core.scenario.RsuSpec;
import v2x.core.scenario.VirtualOrder;
import v2x.core.topology.Topology;

/** Keeps the virtual order as vehicles come and go, and repeats each one's row, and the road, every period. */
final class SequencerNode extends OrderingNode {
    private static final List<String> ALL_STATES = List.of(Topics.ofVehicle("+", Topics.STATE));

    /** Under demand, a vehicle that has been silent for this long is forgotten. */
    private static final double FORGET_AFTER_S = 60;

    private final boolean reorder;
    private final Set<String> newcomers = new LinkedHashSet<>();
    private final List<Topology.Member> order = new ArrayList<>();

    SequencerNode(RsuSpec rsu, Briefing briefing, List<Sighting> roster, boolean reorder) {
        super(rsu, briefing, roster);
        this.reorder = reorder;
        order.addAll(VirtualOrder.of(roster));
    }

    @Override
    public List<String> subscriptions() {
        return ALL_STATES;
    }

    @Override
    public void receive(Packet packet) {
        if (packet.payload() instanceof VehicleState && !newest.containsKey(packet.sender())) {
            newcomers.add(packet.sender());
        }
        super.receive(packet);
    }

    @Override
    public void send(long tick, BiConsumer<String, Payload> radio) {
        if (startsPeriod(tick)) {
            updateOrder(tick);
            sendOrder(order, radio);
        }
    }

    private void updateOrder(long tick) {
        // A newcomer goes behind the last vehicle that is ahead of it, so that no granted places are swapped.
        for (String newcomer : newcomers) {
            Sighting own = advanced(newcomer, tick);
            int index = order.size();
            while (index > 0
                    && VirtualOrder.FRONT_FIRST.compare(
                                    own, advanced(order.get(index - 1).id(), tick))
                            < 0) {
                index--;
            }
            order.add(index, new Topology.Member(newcomer, own.state().originLane()));
        }
        newcomers.clear();
        order.removeIf(member -> sighting(member.id()).state().lane().equals(VehicleState.OFF_ROAD));
        if (scenario.demand() != null) {
            newest.values().removeIf(last -> timing.seconds(tick - last.tick()) > FORGET_AFTER_S);
            order.removeIf(member -> !newest.containsKey(member.id()));
        }
        if (reorder) {
            order.sort(Comparator.comparing(member -> advanced(member.id(), tick), VirtualOrder.FRONT_FIRST));
        }
    }

    /** Loss leaves states of different ages, which can only be compared at one instant. */
    private Sighting advanced(String vehicle, long tick) {
        Sighting last = sighting(vehicle);
        VehicleState state = last.state();
        return new Sighting(
                vehicle,
                tick,
                state.movedTo(state.positionM() + state.speedMps() * timing.seconds(tick - last.tick())));
    }
}
