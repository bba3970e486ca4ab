package v2x.protocol.host;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import v2x.core.frame.SentMessage;
import v2x.core.message.AppMessage;
import v2x.core.message.Packet;
import v2x.core.node.Briefing;
import v2x.core.scenario.Timing;
import v2x.input.config.TypeCatalogue;
import v2x.protocol.EmuMessage;
import v2x.protocol.HostClaim;
import v2x.protocol.MachineName;
import v2x.protocol.RetryTimer;
import v2x.protocol.transport.ConductorClient;
import v2x.protocol.transport.Envelope;
import v2x.protocol.transport.Transport;
import v2x.radio.NodePositions;

/**
 * A host. In lock-step it waits for a step and for every {@link ExpectedMessages expected message}, runs the round, and reports. In
 * real time it leaves its rounds to {@link WallClockRounds}.
 */
public final class Host extends ConductorClient {
    private record Published(SentMessage name, Packet packet) {}

    /** What is kept of the assignment. The rest is large, and needed only to build the nodes. */
    private record HostSettings(Timing timing, long timeoutMs) {}

    /** Asked once, since in a container the answer is read from files. */
    private static final int CORES = Runtime.getRuntime().availableProcessors();

    private final TypeCatalogue catalogue;
    /** Whether it is the run's only host. */
    private final boolean alone;

    private final ExternalPrograms programs;
    private final RetryTimer retry = new RetryTimer();

    /** Radio messages of the current border, and of the next from hosts that are ahead of this one. */
    private final MessageInbox inbox = new MessageInbox();

    /** The messages that the waiting step needs, and the first of them that have come. */
    private List<SentMessage> expected = List.of();

    private final List<Packet> held = new ArrayList<>();

    private List<Published> output = new ArrayList<>();
    private List<Published> earlierOutput = List.of();
    private @Nullable HostSettings assignment;
    private @Nullable HostedNodes hostedNodes;
    private @Nullable ExpectedMessages routes;
    private @Nullable WallClockRounds wall;
    private EmuMessage.@Nullable Step waiting;
    private EmuMessage.@Nullable Report lastReport;
    private long border = -1;

    /** Whether its nodes' messages go straight to their receivers. They do if it is alone on a bus in memory. */
    private boolean keepsMessages;

    private boolean motionOnly;
    private long unansweredAtMs;

    /** The caller closes {@code programs} once the host has ended. */
    public Host(
            Transport transport,
            HostClaim claim,
            TypeCatalogue catalogue,
            long startTimeoutMs,
            ExternalPrograms programs) {
        super(transport, claim.hostName(), claim, startTimeoutMs);
        this.catalogue = catalogue;
        this.programs = programs;
        alone = claim.shares() == 1;
    }

    /** Its nodes will report no receptions, and no sums over their ticks. Call it before the run starts. */
    public void reportMotionOnly() {
        motionOnly = true;
    }

    @Override
    protected void onEmu(EmuMessage message, long nowMs) {
        if (message instanceof EmuMessage.Assign assign && welcomedAs(assign.instance())) {
            accept(assign);
        } else if (message instanceof EmuMessage.Step step && hostedNodes != null) {
            if (step.border() == border && lastReport != null) {
                tell(lastReport);
            } else if (step.border() == border + 1 && waiting == null) {
                waiting = step;
                expected = requireNonNull(routes).before(step);
                retry.reset(nowMs);
                runIfComplete();
            }
        } else if (message instanceof EmuMessage.TimedStep timed && hostedNodes != null && assignment != null) {
            if (wall == null) {
                wall = new WallClockRounds(
                        transport, hostedNodes, assignment.timing(), timed.speed(), this::tell, this::countJunk);
                inbox.contents().forEach((sent, packet) -> requireNonNull(wall).take(sent, packet, nowMs));
                setConductorTimeoutMs(assignment.timeoutMs());
            }
            wall.take(timed, nowMs);
        } else if (message instanceof EmuMessage.Pong answer && wall != null) {
            wall.take(answer);
        } else if (message instanceof EmuMessage.Locate news && wall != null) {
            requireNonNull(hostedNodes).locate(news);
        } else if (message instanceof EmuMessage.Lack lack) {
            Set<SentMessage> lacking = Set.copyOf(lack.messages());
            Stream.concat(earlierOutput.stream(), output.stream())
                    .filter(published -> lacking.contains(published.name()))
                    .forEach(published -> transport.resend(published.name().topic(), published.packet()));
        }
    }

    private void accept(EmuMessage.Assign assign) {
        if (hostedNodes == null) {
            var briefing = new Briefing(
                    assign.scenario().open(catalogue),
                    assign.timing(),
                    assign.hardestBrakeMps2(),
                    assign.ordersByRadio(),
                    assign.fleet(),
                    assign.platoons());
            // Several hosts keep the cores busy between them.
            int cores = alone ? CORES : 1;
            hostedNodes = new HostedNodes(
                    transport, briefing, assign.coverage(), assign.starts(), assign.taps(), programs, catalogue, cores);

            if (motionOnly) {
                hostedNodes.reportMotionOnly();
            }
            assignment = new HostSettings(assign.timing(), assign.timeoutMs());
            keepsMessages = alone && transport.isOnlyRadioSubscriber();
            routes = new ExpectedMessages(assign.slots(), keepsMessages);
        }
        if (border < 0) {
            tell(new EmuMessage.Ready(hostedNodes.filters(), MachineName.CURRENT));
        }
    }

    @Override
    protected void onPacket(Envelope envelope, Packet packet, long nowMs) {
        if (wall != null) {
            wall.take(new SentMessage(envelope.topic(), packet.seq(), envelope.fingerprint()), packet, nowMs);
        } else if (assignment == null || packet.tick() > assignment.timing().borderTick(border + 1)) {
            countJunk(1);
        } else if (packet.tick() >= assignment.timing().borderTick(border)) {
            inbox.add(envelope);
            int heldBefore = held.size();
            runIfComplete();
            if (held.size() > heldBefore) {
                retry.reset(nowMs); // while they keep coming in order, none is lost
            }
        }
    }

    @Override
    public long untilDueNanos() {
        return wall == null ? Long.MAX_VALUE : wall.untilDueNanos();
    }

    @Override
    protected void onWait(long nowMs) {
        if (wall != null) {
            if (nowMs - unansweredAtMs >= HEARTBEAT_MS) {
                unansweredAtMs = nowMs;
                reportUnanswered();
            }
            wall.onTime(nowMs);
        } else if (waiting != null && retry.due(nowMs)) {
            tell(new EmuMessage.Lack(expected.stream()
                    .skip(held.size())
                    .filter(sent -> !inbox.contents().containsKey(sent))
                    .toList()));
        }
    }

    private void runIfComplete() {
        EmuMessage.Step step = waiting;
        if (step == null) {
            return;
        }
        while (held.size() < expected.size()) {
            Packet packet = inbox.take(expected.get(held.size()));
            if (packet == null) {
                return;
            }
            held.add(packet);
        }
        waiting = null;
        run(step, requireNonNull(hostedNodes), requireNonNull(assignment));
    }

    private void run(EmuMessage.Step step, HostedNodes nodes, HostSettings assign) {
        long fromTick = assign.timing().borderTick(Math.max(0, border));
        nodes.addEvents(step);
        if (step.border() > 0) {
            offerExpected(step, nodes, fromTick);
            setConductorTimeoutMs(assign.timeoutMs());
        }
        // Another host may still lack some of it.
        earlierOutput = alone ? List.of() : output;
        output = new ArrayList<>(output.size());
        lastReport = null; // a large one had better be collected before the next is built
        nodes.applyStep(step, 0);
        nodes.askPrograms(step.border(), Long.MAX_VALUE, () -> {
            tell(new EmuMessage.Waiting());
            reportUnanswered();
        });
        lastReport = requireNonNull(routes).route(nodes.run(step.border(), this::publish), nodes);
        border = step.border();
        tell(lastReport);
    }

    private void reportUnanswered() {
        List<String> nodes = programs.unanswered();
        if (!nodes.isEmpty()) {
            tell(new EmuMessage.Unanswered(nodes));
        }
    }

    private void offerExpected(EmuMessage.Step step, HostedNodes nodes, long tick) {
        NodePositions positions =
                step.positions().isEmpty() ? NodePositions.UNKNOWN : new NodePositions(step.positions());
        if (keepsMessages) {
            nodes.offerOwnMessages(positions);
            return;
        }
        for (int i = 0; i < held.size(); i++) {
            nodes.offer(expected.get(i).topic(), held.get(i), positions, 0);
        }
        held.clear();
        dropLeftovers(tick);
    }

    /** What remains of a border is a repeat, or came on a subscription that is not in force yet, or is a look-alike. */
    private void dropLeftovers(long tick) {
        Map<SentMessage, Packet> rest = inbox.contents();
        if (rest.isEmpty()) {
            return;
        }
        var over = new HashSet<SentMessage>();
        rest.forEach((sent, packet) -> {
            if (packet.tick() <= tick) {
                over.add(sent);
            }
        });
        if (!over.isEmpty()) {
            rest.keySet().removeAll(over);
            expected.forEach(over::remove);
            Set<String> heardTopics = expected.stream().map(SentMessage::topic).collect(Collectors.toSet());
            countJunk(over.stream()
                    .filter(sent -> heardTopics.contains(sent.topic()))
                    .count());
        }
    }

    private SentMessage publish(String topic, Packet packet) {
        if (keepsMessages) {
            return new SentMessage(topic, packet.seq(), 0, AppMessage.ownBytes(packet.payload()));
        }
        var sent = new SentMessage(
                topic, packet.seq(), transport.publish(topic, packet), AppMessage.ownBytes(packet.payload()));
        output.add(new Published(sent, packet));
        return sent;
    }
}
