package v2x.protocol.conductor;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import v2x.core.channel.NodePosition;
import v2x.core.channel.RadioModel;
import v2x.core.frame.NodeChanges;
import v2x.core.frame.NodeReport;
import v2x.core.frame.SentMessage;
import v2x.core.frame.SlotTable;
import v2x.core.scenario.Scenario;
import v2x.core.scenario.Timing;
import v2x.input.config.InputErrors;
import v2x.input.scenario.LiveEvent;
import v2x.protocol.EmuMessage;
import v2x.protocol.NodeInput;
import v2x.protocol.RadioRound;
import v2x.radio.SharedMedium;

/** The barrier between rounds: no host starts a round until every host has reported the one before. */
final class LockStepBarrier {
    /** Gets a step to a host. */
    interface StepSender {
        void send(RemoteProcess host, EmuMessage.Step step, long nowMs);
    }

    private final StepSender sender;
    private final ProcessRegistry registry;
    private final GroundTruth world;
    private final FrameSender frameSender;
    private final HostSubscriptions subscriptions;
    private final @Nullable ReportRelay relay;
    private final Timing timing;
    private final boolean hostsNeedPositions;
    private final @Nullable SharedRadioRounds radio;
    private final AppRounds apps;
    private NodeReport[] reports;
    private long border;
    private int awaited;
    private boolean watched;
    private @Nullable String lacking;

    LockStepBarrier(
            ProcessRegistry registry,
            GroundTruth world,
            FrameSender frameSender,
            Scenario scenario,
            AppRounds apps,
            HostSubscriptions subscriptions,
            @Nullable ReportRelay relay,
            StepSender sender) {
        this.subscriptions = subscriptions;
        this.relay = relay;
        this.apps = apps;
        this.sender = sender;
        this.registry = registry;
        this.world = world;
        this.frameSender = frameSender;
        timing = world.briefing().timing();

        hostsNeedPositions = scenario.needsPositions();
        RadioModel model = scenario.network().radio();
        radio = model == null
                ? null
                : new SharedRadioRounds(new SharedMedium(model, scenario, timing), registry, new SlotTable(scenario));
        reports = new NodeReport[scenario.nodes().size()];
    }

    void begin(@Nullable List<LiveEvent> added, long nowMs) {
        addEvents(added);
        if (!watched) {
            world.skipUnusedSensors();
        }
        applyNodeChanges();
        subscriptions.putChangesInForce();
        awaited = registry.hosts().size();
        for (RemoteProcess host : registry.hosts()) {
            sender.send(
                    host,
                    new EmuMessage.Step(
                            0,
                            world.hasInputsAtStart()
                                    ? host.slots.stream().map(world::input).toList()
                                    : List.of(),
                            subscriptions.takeRouting(host),
                            null,
                            List.of(),
                            nodeChangesOn(host),
                            added,
                            List.of()),
                    nowMs);
        }
    }

    private void addEvents(@Nullable List<LiveEvent> added) {
        watched = added != null;
        if (radio != null && added != null) {
            added.forEach(radio::addEvent);
        }
    }

    private void applyNodeChanges() {
        NodeChanges changes = world.nodeChanges();
        registry.applyNodeChanges(changes);
        if (radio != null) {
            radio.applyNodeChanges(changes);
        }

        for (NodeChanges.Admission arrival : changes.admitted()) {
            reports = Arrays.copyOf(reports, Math.max(reports.length, arrival.slot() + 1));
        }
    }

    private NodeChanges nodeChangesOn(RemoteProcess host) {
        NodeChanges all = world.nodeChanges();
        return all.admitted().isEmpty()
                ? all
                : new NodeChanges(
                        all.admitted().stream()
                                .filter(arrival ->
                                        registry.hostOf(arrival.slot()).equals(host))
                                .toList(),
                        all.removed());
    }

    /** Whether a report is a repeat, or speaks of as many nodes as its host now has. */
    boolean fits(RemoteProcess host, EmuMessage.Report report) {
        return report.border() < border || report.nodes().size() == host.slots.size();
    }

    /** Takes a host's report, unless it is a repeat. */
    void take(RemoteProcess host, EmuMessage.Report report, long nowMs) {
        if (report.border() == border && host.owesAnswer()) {
            host.answeredAt(nowMs);
            accept(host, report, nowMs);
        }
    }

    /** Takes a host's one report on this border. With the last one in, the monitor gets its frame. */
    void accept(RemoteProcess host, EmuMessage.Report report, long nowMs) {
        List<NodeReport> nodes = relay == null ? report.nodes() : relay.keep(host, report.nodes());
        for (int i = 0; i < host.slots.size(); i++) {
            reports[host.slots.get(i)] = nodes.get(i);
        }
        subscriptions.take(host, report);
        apps.take(report);
        if (--awaited == 0) {
            lacking = null;
            List<NodeReport> all = List.of(reports);
            EmuMessage.Frame truth = world.advance(border, all);
            EmuMessage.Frame frame = apps.closeBorder(relay == null ? truth : relay.complete(truth, all))
                    .withTraffic(world.otherTraffic(border, watched));
            frameSender.add(radio == null ? frame : frame.with(radio.takeSums()), nowMs);
        }
    }

    /** Asks the senders' hosts for what another host lacks. */
    void forward(RemoteProcess host, EmuMessage.Lack lack) {
        var bySender = new LinkedHashMap<RemoteProcess, List<SentMessage>>();
        for (SentMessage sent : lack.messages()) {
            RemoteProcess sender = registry.senderOn(sent.topic());
            if (sender != null) {
                bySender.computeIfAbsent(sender, unused -> new ArrayList<>()).add(sent);
                lacking = "a message on " + InputErrors.quote(sent.topic()) + " does not reach "
                        + registry.describe(host);
            }
        }
        bySender.forEach((sender, messages) -> sender.tell(new EmuMessage.Lack(messages)));
    }

    /** What the round is waiting for. */
    String waitingFor() {
        return lacking == null ? "steps, reports or frames do not arrive" : lacking;
    }

    boolean anyHostListensTo(String topic) {
        return subscriptions.anyHostListensTo(topic);
    }

    boolean allReported() {
        return awaited == 0;
    }

    long border() {
        return border;
    }

    void next(@Nullable List<LiveEvent> added, long nowMs) {
        addEvents(added);
        subscriptions.route(reports);
        List<NodePosition> positions = hostsNeedPositions || radio != null ? world.positions() : List.of();
        Map<RemoteProcess, RadioRound> radioRounds =
                radio == null ? Map.of() : radio.transmit(timing.borderTick(border), reports, positions);
        Arrays.fill(reports, NodeReport.VACANT);
        applyNodeChanges();
        subscriptions.putChangesInForce();
        border++;
        apps.collect(border);
        awaited = registry.hosts().size();

        for (RemoteProcess host : registry.hosts()) {
            var inputs = new ArrayList<NodeInput>(host.slots.size());
            host.slots.forEach(node -> inputs.add(world.input(node)));
            sender.send(
                    host,
                    new EmuMessage.Step(
                            border,
                            inputs,
                            subscriptions.takeRouting(host),
                            radioRounds.get(host),
                            hostsNeedPositions ? positions : List.of(),
                            nodeChangesOn(host),
                            added,
                            apps.enteringOn(host)),
                    nowMs);
        }
    }
}
