package v2x.results.metrics;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import v2x.core.frame.SlotTable;
import v2x.core.message.Topics;
import v2x.core.scenario.Links;
import v2x.core.scenario.Network;
import v2x.core.scenario.Timing;
import v2x.core.speed.SequentialMap;
import v2x.monitor.metrics.Summary;

/** The links of a run. Those of arriving vehicles are pooled under one name, so that their number stays bounded. */
final class LinkTable {
    /** The kinds that the summary's ages and bursts cover. Orders and warnings are sent when needed, so their age says little. */
    private static final Set<String> AGED_KINDS = Set.of(Topics.STATE, Topics.BROADCAST);

    private final SlotTable slots;
    private final Timing timing;
    /** By kind and network, then by the receiver's slot, then by sender. */
    private final Map<String, List<SequentialMap<LinkStats>>> current = new HashMap<>();
    /** Its entry for states on direct links, which most messages are. */
    private final List<SequentialMap<LinkStats>> ofStates = new ArrayList<>();
    /** The sums of the links of nodes that have left the run, by sender, receiver, kind and network. */
    private final Map<List<String>, LinkStats> departed = new HashMap<>();

    private long sent;

    LinkTable(SlotTable slots, Timing timing) {
        this.slots = slots;
        this.timing = timing;
        current.put(Topics.STATE, ofStates);
    }

    void countSent(int messages) {
        sent += messages;
    }

    /** Makes the link if it is new. */
    LinkStats link(String sender, int receiverSlot, String kind, String network) {
        String key = network.equals(Network.DIRECT) ? kind : network + "/" + kind;
        List<SequentialMap<LinkStats>> byReceiver =
                key.equals(Topics.STATE) ? ofStates : current.computeIfAbsent(key, unused -> new ArrayList<>());
        while (byReceiver.size() <= receiverSlot) {
            byReceiver.add(new SequentialMap<>());
        }
        SequentialMap<LinkStats> bySender = byReceiver.get(receiverSlot);
        LinkStats link = bySender.get(sender);
        return link != null
                ? link
                : bySender.put(
                        sender,
                        new LinkStats(sender, slots.slotOf(sender), slots.id(receiverSlot), kind, network, timing));
    }

    void forEachTo(int receiverSlot, Consumer<LinkStats> action) {
        for (List<SequentialMap<LinkStats>> byReceiver : current.values()) {
            if (receiverSlot < byReceiver.size()) {
                byReceiver.get(receiverSlot).values().forEach(action);
            }
        }
    }

    /** The links between nodes that are still in the run, open or not. */
    Stream<LinkStats> current() {
        return current.values().stream().flatMap(List::stream).flatMap(bySender -> bySender.values().stream());
    }

    /** Keeps only the sums of the links to and from nodes that are no longer in the run. {@code end} gets each first. */
    void poolThoseOfDeparted(long tick, Consumer<LinkStats> end) {
        current.values().stream()
                .flatMap(List::stream)
                .forEach(bySender -> bySender.removeIf((sender, link) -> {
                    boolean over = slots.slotOf(sender) < 0 || slots.slotOf(link.receiver) < 0;
                    if (over) {
                        end.accept(link);
                        pool(link, departed, tick);
                    }
                    return over;
                }));
    }

    private void pool(LinkStats link, Map<List<String>, LinkStats> pools, long tick) {
        String sender = listed(link.sender) ? link.sender : Links.ANY;
        String receiver = listed(link.receiver) ? link.receiver : Links.ANY;
        pools.computeIfAbsent(
                        List.of(sender, receiver, link.kind, link.network),
                        key -> new LinkStats(sender, receiver, link.kind, link.network, timing))
                .absorb(link, tick);
    }

    private boolean listed(String id) {
        return rank(id) < slots.listed();
    }

    private int rank(String id) {
        int slot = slots.slotOf(id);
        return slot < 0 ? slots.listed() : slot;
    }

    /** In the scenario's order of senders, then of receivers. */
    List<LinkStats> all(long tick) {
        var all = new ArrayList<LinkStats>();
        var pools = new HashMap<List<String>, LinkStats>();
        departed.values().forEach(link -> pool(link, pools, tick));
        current().forEach(link -> {
            if (listed(link.sender) && listed(link.receiver)) {
                all.add(link);
            } else {
                pool(link, pools, tick);
            }
        });
        all.addAll(pools.values());
        all.sort(Comparator.comparingInt((LinkStats link) -> rank(link.sender))
                .thenComparingInt(link -> rank(link.receiver))
                .thenComparing(link -> link.kind)
                .thenComparing(link -> link.network));
        return all;
    }

    /** Over all direct links that carry states. */
    InterReceptionTimes interReceptionsOfStates() {
        var all = new InterReceptionTimes();
        Stream.concat(departed.values().stream(), current())
                .filter(link -> link.kind.equals(Topics.STATE) && link.network.equals(Network.DIRECT))
                .forEach(link -> all.absorb(link.interReceptions));
        return all;
    }

    Summary.Messages messages(long tick) {
        List<LinkStats> links =
                Stream.concat(departed.values().stream(), current()).toList();
        long offered = links.stream().mapToLong(link -> link.offered).sum();
        long delivered = links.stream().mapToLong(link -> link.delivered).sum();
        long lost = links.stream().mapToLong(LinkStats::lost).sum();
        var aged = new LinkStats(Links.ANY, Links.ANY, Links.ANY, Links.ANY, timing);
        links.stream()
                .filter(link -> AGED_KINDS.contains(link.kind))
                .forEach(link -> aged.absorbAgesAndLosses(link, tick));
        return new Summary.Messages(
                sent,
                offered,
                delivered,
                lost,
                offered - delivered - lost,
                MinMax.finite(aged.meanAgeMs(tick)),
                aged.maxAgeMs(tick),
                aged.lossesSoFar().longestBurst());
    }
}
