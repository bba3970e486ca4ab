package v2x.results.metrics;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import v2x.core.frame.Reception;
import v2x.core.frame.SlotTable;
import v2x.core.message.Topics;
import v2x.core.metric.FrameView;
import v2x.core.metric.Metric;
import v2x.core.metric.NodeView;
import v2x.core.scenario.Links;
import v2x.core.scenario.Timing;
import v2x.core.speed.SequentialMap;
import v2x.monitor.metrics.Summary;

/** The links of a run. Those of arriving vehicles are pooled under one name, so that their number stays bounded. */
final class LinkTable implements Metric {
    private final SlotTable slots;
    private final Timing timing;
    /** For each receiver's slot: by kind, then by sender. */
    private final List<SequentialMap<SequentialMap<LinkStats>>> linksTo = new ArrayList<>();
    /** The sums of links that have ended, by sender, receiver and kind. */
    private final Map<List<String>, LinkStats> ended = new HashMap<>();

    private long sent;

    LinkTable(SlotTable slots, Timing timing) {
        this.slots = slots;
        this.timing = timing;
    }

    @Override
    public void onRadio(NodeView node) {
        sent += node.sent();
        List<Reception> receptions = node.receptions();
        for (int i = 0; i < receptions.size(); i++) {
            add(node.slot(), receptions.get(i));
        }
    }

    private void add(int receiver, Reception reception) {
        while (linksTo.size() <= receiver) {
            linksTo.add(new SequentialMap<>());
        }
        SequentialMap<SequentialMap<LinkStats>> byKind = linksTo.get(receiver);
        SequentialMap<LinkStats> bySender = byKind.get(reception.kind());
        if (bySender == null) {
            bySender = byKind.put(reception.kind(), new SequentialMap<>());
        }
        LinkStats link = bySender.get(reception.sender());
        if (link == null) {
            link = new LinkStats(
                    reception.sender(), slots.id(receiver), reception.kind(), reception.sentTick(), timing);
            bySender.put(reception.sender(), link);
        }
        link.add(reception);
    }

    /** Ends the links to and from nodes that are no longer in the run. */
    @Override
    public void beforeFrame(FrameView frame) {
        if (frame.nodeChanges().removed().isEmpty()) {
            return;
        }
        for (SequentialMap<SequentialMap<LinkStats>> byKind : linksTo) {
            for (SequentialMap<LinkStats> bySender : byKind.values()) {
                bySender.removeIf((sender, link) -> {
                    boolean over = slots.slotOf(sender) < 0 || slots.slotOf(link.receiver()) < 0;
                    if (over) {
                        pool(link, ended);
                    }
                    return over;
                });
            }
        }
    }

    private void pool(LinkStats link, Map<List<String>, LinkStats> pools) {
        String sender = listed(link.sender()) ? link.sender() : Links.ANY;
        String receiver = listed(link.receiver()) ? link.receiver() : Links.ANY;
        pools.computeIfAbsent(
                        List.of(sender, receiver, link.kind()),
                        key -> new LinkStats(sender, receiver, link.kind(), 0, timing))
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
        linksTo.forEach(byKind -> byKind.values()
                .forEach(bySender -> bySender.values().forEach(link -> {
                    if (listed(link.sender()) && listed(link.receiver())) {
                        all.add(link);
                    } else {
                        pool(link, pools);
                    }
                })));
        all.addAll(pools.values());
        all.sort(Comparator.comparingInt((LinkStats link) -> rank(link.sender()))
                .thenComparingInt(link -> rank(link.receiver()))
                .thenComparing(LinkStats::kind));
        return all;
    }

    Summary.Messages messages() {
        List<LinkStats> links = all();
        long offered = links.stream().mapToLong(LinkStats::offered).sum();
        long delivered = links.stream().mapToLong(LinkStats::delivered).sum();
        long lost = links.stream().mapToLong(LinkStats::lost).sum();
        List<LinkStats> states =
                links.stream().filter(link -> link.kind().equals(Topics.STATE)).toList();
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
                states.stream().mapToLong(LinkStats::maxBurst).max().orElse(0));
    }
}
