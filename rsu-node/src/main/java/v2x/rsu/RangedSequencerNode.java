package v2x.rsu;

import java.util.Comparator;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import v2x.core.message.Packet;
import v2x.core.message.Payload;
import v2x.core.message.Sighting;
import v2x.core.message.Topics;
import v2x.core.node.Briefing;
import v2x.core.scenario.Network;
import v2x.core.scenario.RsuSpec;
import v2x.core.topology.Topology;

/**
 * A sequencer with a range. Over the backhaul it learns of the vehicles beyond it, and agrees with the other sequencers
 * on one order. Where two orders differ, the later revision holds, and then that of the unit that traffic meets first.
 */
final class RangedSequencerNode extends SequencerNode {
    private static final List<String> FILTERS =
            List.of(Topics.ofVehicle("+", Topics.STATE), Associations.FILTER, topicOf("+"));

    /** A vehicle beyond the range has left all coverage after this long without news, or three periods if that is longer. */
    private static final double LEAST_SILENCE_S = 5;

    private record PeerOrder(String rsu, long tick, SharedOrder shared) {}

    private static final Comparator<PeerOrder> WEAKEST_FIRST = Comparator.comparingLong(
                    (PeerOrder peer) -> peer.shared().revision())
            .thenComparing(peer -> peer.shared().positionM(), Comparator.reverseOrder())
            .thenComparing(PeerOrder::rsu, Comparator.reverseOrder());

    private final double silenceS;
    private final Map<String, PeerOrder> peers = new HashMap<>();
    /** Those of {@link #peers} that have come since the last period. */
    private final Map<String, PeerOrder> unread = new HashMap<>();

    private long revision;

    RangedSequencerNode(RsuSpec rsu, Briefing briefing, List<Sighting> roster, boolean reorder) {
        super(rsu, briefing, roster, reorder);
        silenceS = Math.max(LEAST_SILENCE_S, 3 * timing.seconds(timing.ticks(rsu.period())));
    }

    private static String topicOf(String rsu) {
        return Topics.via(Network.BACKHAUL, Topics.ofRsu(rsu, SharedOrder.KIND));
    }

    @Override
    public List<String> subscriptions() {
        return FILTERS;
    }

    @Override
    public void receive(Packet packet) {
        if (!(packet.payload() instanceof SharedOrder shared)) {
            super.receive(packet);
            return;
        }
        PeerOrder known = peers.get(packet.sender());
        if (known == null || packet.tick() > known.tick()) {
            var peer = new PeerOrder(packet.sender(), packet.tick(), shared);
            peers.put(peer.rsu(), peer);
            unread.put(peer.rsu(), peer);
        }
    }

    @Override
    public void send(long tick, BiConsumer<String, Payload> radio) {
        super.send(tick, radio);
        if (startsPeriod(tick) && scenario.backhaul() != null) {
            radio.accept(topicOf(spec.id()), shared(tick));
        }
    }

    private SharedOrder shared(long tick) {
        return new SharedOrder(
                revision,
                spec.positionM(),
                order.stream()
                        .map(member ->
                                new SharedOrder.OrderedVehicle(sighting(member.id()), associations.row(member.id())))
                        .toList(),
                newest.values().stream()
                        .filter(last -> hasLeftTheRoad(last.id()) && ageS(last.id(), tick) <= FORGET_AFTER_S)
                        .sorted(Comparator.comparing(Sighting::id))
                        .toList());
    }

    @Override
    boolean knowsTheStart() {
        return false;
    }

    @Override
    void updateOrder(long tick) {
        unread.values().stream().sorted(WEAKEST_FIRST.reversed()).forEach(peer -> takeOver(peer.shared(), tick));
        unread.clear();
        forgetThosePassed(tick);
        admitAndRemove(tick);
        associations.retain(newest.keySet());

        var own = new PeerOrder(spec.id(), tick, new SharedOrder(revision, spec.positionM(), List.of(), List.of()));
        peers.values().stream()
                .filter(peer -> WEAKEST_FIRST.compare(peer, own) > 0)
                .sorted(WEAKEST_FIRST)
                .forEach(peer -> yieldTo(peer.shared()));
        List<Topology.Member> agreed = List.copyOf(order);
        changePlaces(tick);
        revision += order.equals(agreed) ? 0 : 1;
    }

    /** Adds the vehicles that it lacks, each between the same neighbours as in the other unit's order. */
    private void takeOver(SharedOrder shared, long tick) {
        shared.departed().forEach(this::learn);
        for (SharedOrder.OrderedVehicle vehicle : shared.order()) {
            learn(vehicle.last());
            if (vehicle.row() != null) {
                associations.learn(vehicle.last().id(), vehicle.row());
            }
        }
        List<String> theirs = shared.ids();
        int leastIndex = 0;
        for (int i = 0; i < theirs.size(); i++) {
            String id = theirs.get(i);
            if (indexOf(id) < 0) {
                int mostIndex = theirs.stream()
                        .skip(i + 1)
                        .mapToInt(this::indexOf)
                        .filter(index -> index >= 0)
                        .findFirst()
                        .orElse(order.size());
                insert(id, leastIndex, Math.max(leastIndex, mostIndex), tick);
                newcomers.remove(id);
            }
            leastIndex = Math.max(leastIndex, indexOf(id) + 1);
        }
    }

    private int indexOf(String id) {
        int index = order.size() - 1;
        while (index >= 0 && !order.get(index).id().equals(id)) {
            index--;
        }
        return index;
    }

    /** The vehicles that both know fill their places in the other unit's order. */
    private void yieldTo(SharedOrder shared) {
        revision = Math.max(revision, shared.revision());
        Map<String, Topology.Member> mine =
                order.stream().collect(Collectors.toMap(Topology.Member::id, member -> member));
        List<Topology.Member> common = shared.ids().stream()
                .flatMap(id -> Stream.ofNullable(mine.get(id)))
                .toList();
        Set<Topology.Member> moving = Set.copyOf(common);
        Iterator<Topology.Member> next = common.iterator();
        order.replaceAll(member -> moving.contains(member) ? next.next() : member);
    }

    /**
     * Drops the vehicles at the front that have left all coverage, up to the first that a covered one still listens to.
     * A ring has no front, and there an old state cannot be placed, so all that have left go.
     */
    private void forgetThosePassed(long tick) {
        Set<String> needed = newest.keySet().stream()
                .filter(id -> isCovered(id, tick))
                .flatMap(id -> Stream.concat(Stream.of(id), associations.rowEnds(id).stream()))
                .collect(Collectors.toSet());
        Stream<String> ids = order.stream().map(Topology.Member::id);
        (scenario.road().closed() ? ids.filter(id -> !isCovered(id, tick)) : ids.takeWhile(id -> !needed.contains(id)))
                .filter(id -> !hasLeftTheRoad(id))
                .forEach(newest::remove);
        order.removeIf(member -> !newest.containsKey(member.id()));
    }

    private boolean isCovered(String vehicle, long tick) {
        return ageS(vehicle, tick) <= silenceS || inRange(vehicle, tick);
    }

    private double ageS(String vehicle, long tick) {
        return timing.seconds(tick - sighting(vehicle).tick());
    }
}
