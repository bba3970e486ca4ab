package v2x.results.metrics;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import v2x.core.frame.Reception;
import v2x.core.frame.SlotTable;
import v2x.core.message.Topics;
import v2x.core.metric.NodeView;
import v2x.core.scenario.Links;
import v2x.core.scenario.Timing;
import v2x.core.speed.SequentialMap;
import v2x.monitor.metrics.Summary;

/** The links of a run. Those of arriving vehicles are pooled under one name, so that their number stays bounded. */
final class LinkTable {
    private final SlotTable slots;
    private final Timing timing;
    /** By kind, then by the receiver's slot, then by sender. */
    private final Map<String, List<SequentialMap<LinkStats>>> open = new HashMap<>();
    /** The sums of links that have ended, by sender, receiver and kind. */
    private final Map<List<String>, LinkStats> ended = new HashMap<>();

    private long sent;

    LinkTable(SlotTable slots, Timing timing) {
        this.slots = slots;
        this.timing = timing;
    }

    void add(NodeView node) {
        sent += node.sent();
        for (int i = 0; i < node.receptions().size(); i++) {
            Reception reception = node.receptions().get(i);
            List<SequentialMap<LinkStats>> byReceiver =
                    open.computeIfAbsent(reception.kind(), kind -> new ArrayList<>());
            while (byReceiver.size() <= node.slot()) {
                byReceiver.add(new SequentialMap<>());
            }
            SequentialMap<LinkStats> bySender = byReceiver.get(node.slot());
            LinkStats link = bySender.get(reception.sender());
            if (link == null) {
                link = new LinkStats(reception.sender(), node.id(), reception.kind(), reception.sentTick(), timing);
                bySender.put(reception.sender(), link);
            }
            link.add(reception);
        }
    }

    /** Ends the links to and from nodes that are no longer in the run. */
    void endThoseOfDeparted() {
        open.values().stream()
                .flatMap(List::stream)
                .forEach(bySender -> bySender.removeIf((sender, link) -> {
                    boolean over = slots.slotOf(sender) < 0 || slots.slotOf(link.receiver) < 0;
                    if (over) {
                        pool(link, ended);
                    }
                    return over;
                }));
    }

    private void pool(LinkStats link, Map<List<String>, LinkStats> pools) {
        String sender = listed(link.sender) ? link.sender : Links.ANY;
        String receiver = listed(link.receiver) ? link.receiver : Links.ANY;
        pools.computeIfAbsent(
                        List.of(sender, receiver, link.kind),
                        key -> new LinkStats(sender, receiver, link.kind, 0, timing))
                .absorb(link);
    }

    private boolean listed(String id) {
        return rank(id) < slots.listed();
    }

    private int rank(String id) {
        int slot = slots.slotOf(id);
        return slot < 0 ? slots.listed() : slot;
    }

    /** In the scenario's order of senders, then of receivers. */
    List<LinkStats> all() {
        var all = new ArrayList<LinkStats>();
        var pools = new HashMap<List<String>, LinkStats>();
        ended.values().forEach(link -> pool(link, pools));
        open.values().stream()
                .flatMap(List::stream)
                .flatMap(bySender -> bySender.values().stream())
                .forEach(link -> {
                    if (listed(link.sender) && listed(link.receiver)) {
                        all.add(link);
                    } else {
                        pool(link, pools);
                    }
                });
        all.addAll(pools.values());
        all.sort(Comparator.comparingInt((LinkStats link) -> rank(link.sender))
                .thenComparingInt(link -> rank(link.receiver))
                .thenComparing(link -> link.kind));
        return all;
    }

    Summary.Messages messages() {
        List<LinkStats> links = all();
        long offered = links.stream().mapToLong(link -> link.offered).sum();
        long delivered = links.stream().mapToLong(link -> link.delivered).sum();
        long lost = links.stream().mapToLong(link -> link.lost).sum();
        List<LinkStats> states =
                links.stream().filter(link -> link.kind.equals(Topics.STATE)).toList();
        return new Summary.Messages(
                sent,
                offered,
                delivered,
                lost,
                offered - delivered - lost,
                MinMax.finite(states.stream()
                        .mapToDouble(LinkStats::meanAgeMs)
                        .filter(Double::isFinite)
                        .average()
                        .orElse(Double.NaN)),
                states.stream().mapToDouble(LinkStats::maxAgeMs).max().orElse(0),
                states.stream().mapToLong(link -> link.longestBurst).max().orElse(0));
    }
}
