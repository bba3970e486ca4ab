package v2x.world.conductor;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import v2x.core.config.Problems;
import v2x.core.scenario.LiveEvent;
import v2x.network.channel.Positions;
import v2x.network.protocol.Cue;
import v2x.network.protocol.Emu;
import v2x.network.protocol.NodeReport;
import v2x.network.protocol.Sent;
import v2x.network.protocol.Turnover;
import v2x.network.transport.FilterIndex;
import v2x.world.World;

/** The barrier between rounds: no host starts a round until every host has reported the one before. */
final class LockStep {
    /** Gets a step to a host. */
    interface Courier {
        void send(Peer host, Emu.Step step, long nowMs);
    }

    private final Courier courier;
    private final Crew crew;
    private final World world;
    private final Feed feed;
    private final FilterIndex<Peer> listeners = new FilterIndex<>();
    private final Map<Peer, List<String>> newFilters = new LinkedHashMap<>();
    private NodeReport[] reports;
    private long border;
    private int awaited;
    private @Nullable String lacking;

    LockStep(Crew crew, World world, Feed feed, int nodes, Courier courier) {
        this.courier = courier;
        this.crew = crew;
        this.world = world;
        this.feed = feed;
        reports = new NodeReport[nodes];
    }

    void begin(@Nullable List<LiveEvent> added, long nowMs) {
        turnOver();
        awaited = crew.hosts().size();
        for (Peer host : crew.hosts()) {
            listeners.replace(List.of(), host.filters, host);
            courier.send(host, new Emu.Step(0, List.of(), List.of(), List.of(), turnoverOn(host), added), nowMs);
        }
    }

    private void turnOver() {
        Turnover turnover = world.turnover();
        crew.turnOver(turnover);

        for (Turnover.Admission arrival : turnover.admitted()) {
            reports = Arrays.copyOf(reports, Math.max(reports.length, arrival.slot() + 1));
        }
    }

    private Turnover turnoverOn(Peer host) {
        Turnover all = world.turnover();
        return all.admitted().isEmpty()
                ? all
                : new Turnover(
                        all.admitted().stream()
                                .filter(arrival -> crew.hostOf(arrival.slot()).equals(host))
                                .toList(),
                        all.removed());
    }

    /** Whether a report is a repeat, or speaks of as many nodes as its host now has. */
    boolean fits(Peer host, Emu.Report report) {
        return report.border() < border || report.nodes().size() == host.slots.size();
    }

    /** Takes a host's report, unless it is a repeat. */
    void take(Peer host, Emu.Report report, long nowMs) {
        if (report.border() == border && host.owesAnswer()) {
            host.answered();
            accept(host, report, nowMs);
        }
    }

    /** Takes a host's one report on this border. With the last one in, the monitor gets its frame. */
    void accept(Peer host, Emu.Report report, long nowMs) {
        for (int i = 0; i < host.slots.size(); i++) {
            reports[host.slots.get(i)] = report.nodes().get(i);
        }
        if (report.filters() != null) {
            newFilters.put(host, report.filters());
        }
        if (--awaited == 0) {
            lacking = null;
            feed.add(world.advance(border, List.of(reports)), nowMs);
        }
    }

    /** Asks the senders' hosts for what another host lacks. */
    void forward(Peer host, Emu.Lack lack) {
        var bySender = new LinkedHashMap<Peer, List<Sent>>();
        for (Sent sent : lack.messages()) {
            Peer sender = crew.senderOn(sent.topic());
            if (sender != null) {
                bySender.computeIfAbsent(sender, unused -> new ArrayList<>()).add(sent);
                lacking = "a message on " + Problems.quote(sent.topic()) + " does not reach " + crew.describe(host);
            }
        }
        bySender.forEach((sender, messages) -> sender.tell(new Emu.Lack(messages)));
    }

    /** What the round is waiting for. */
    String holdUp() {
        return lacking == null ? "steps, reports or frames do not arrive" : lacking;
    }

    boolean allReported() {
        return awaited == 0;
    }

    long border() {
        return border;
    }

    void next(@Nullable List<LiveEvent> added, long nowMs) {
        Map<Peer, List<Sent>> expected = expectedByHost();
        Arrays.fill(reports, NodeReport.VACANT);
        turnOver();
        border++;
        awaited = crew.hosts().size();
        List<Positions.Place> places = world.places();
        for (Peer host : crew.hosts()) {
            var cues = new ArrayList<Cue>(host.slots.size());
            host.slots.forEach(node -> cues.add(world.cue(node)));
            courier.send(
                    host,
                    new Emu.Step(border, cues, expected.getOrDefault(host, List.of()), places, turnoverOn(host), added),
                    nowMs);
        }
        // Only now, because a change made at a border applies to messages sent at later ones.
        newFilters.forEach((host, filters) -> {
            listeners.replace(host.filters, filters, host);
            host.filters = filters;
        });
        newFilters.clear();
    }

    /** In node order, so that a radio meets its messages in one order however the nodes are spread over hosts. */
    private Map<Peer, List<Sent>> expectedByHost() {
        var expected = new HashMap<Peer, List<Sent>>();
        crew.hosts().forEach(host -> expected.put(host, new ArrayList<>(host.slots.size())));
        for (NodeReport report : reports) {
            for (int i = 0; i < report.sent().size(); i++) {
                Sent sent = report.sent().get(i);
                List<Peer> hearers = listeners.matching(sent.topic());
                for (int k = 0; k < hearers.size(); k++) {
                    requireNonNull(expected.get(hearers.get(k))).add(sent);
                }
            }
        }
        return expected;
    }
}
