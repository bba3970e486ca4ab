package v2x.network.host;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import v2x.core.config.Catalogue;
import v2x.core.message.Packet;
import v2x.core.node.Briefing;
import v2x.core.scenario.Timing;
import v2x.network.channel.Positions;
import v2x.network.program.Switchboard;
import v2x.network.protocol.Attendant;
import v2x.network.protocol.Claim;
import v2x.network.protocol.Emu;
import v2x.network.protocol.Retry;
import v2x.network.protocol.Sent;
import v2x.network.transport.Envelope;
import v2x.network.transport.Transport;

/**
 * A host. In lock-step it waits for a step and for every message that the step names, runs the round, and reports. In
 * real time it leaves its rounds to {@link WallRounds}.
 */
public final class Host extends Attendant {
    private record Letter(Sent name, Packet packet) {}

    /** What is kept of the assignment. The rest is large, and needed only to build the nodes. */
    private record Terms(Timing timing, long timeoutMs) {}

    private final Catalogue catalogue;
    /** Whether it is the run's only host. */
    private final boolean alone;

    private final Switchboard switchboard;
    private final Retry retry = new Retry();

    /** Radio messages of the current border, and of the next from hosts that are ahead of this one. */
    private final Inbox inbox = new Inbox();

    /** The first of the messages that the waiting step names. */
    private final List<Packet> held = new ArrayList<>();

    private List<Letter> output = new ArrayList<>();
    private List<Letter> earlierOutput = List.of();
    private @Nullable Terms assignment;
    private @Nullable Stage stage;
    private @Nullable WallRounds wall;
    private Emu.@Nullable Step waiting;
    private Emu.@Nullable Report lastReport;
    private long border = -1;

    public Host(Transport transport, Claim claim, Catalogue catalogue, long startTimeoutMs) {
        this(transport, claim, catalogue, startTimeoutMs, Switchboard.none());
    }

    /** The caller closes {@code switchboard} once the host has ended. */
    public Host(Transport transport, Claim claim, Catalogue catalogue, long startTimeoutMs, Switchboard switchboard) {
        super(transport, claim.hostName(), claim, startTimeoutMs);
        this.catalogue = catalogue;
        this.switchboard = switchboard;
        alone = claim.shares() == 1;
    }

    @Override
    protected void onEmu(Emu message, long nowMs) {
        if (message instanceof Emu.Assign assign && welcomedAs(assign.instance())) {
            accept(assign);
        } else if (message instanceof Emu.Step step && stage != null) {
            if (step.border() == border && lastReport != null) {
                tell(lastReport);
            } else if (step.border() == border + 1 && waiting == null) {
                waiting = step;

                retry.reset(nowMs);
                runIfComplete();
            }
        } else if (message instanceof Emu.TimedStep timed && stage != null && assignment != null) {
            if (wall == null) {
                wall = new WallRounds(
                        transport, stage, assignment.timing(), timed.speed(), this::tell, this::countJunk);
                inbox.contents().forEach((sent, packet) -> requireNonNull(wall).take(sent, packet, nowMs));
                expectWordEvery(assignment.timeoutMs());
            }
            wall.take(timed, nowMs);
        } else if (message instanceof Emu.Pong answer && wall != null) {
            wall.take(answer);
        } else if (message instanceof Emu.Locate news && wall != null) {
            requireNonNull(stage).locate(news);
        } else if (message instanceof Emu.Lack lack) {
            Set<Sent> lacking = Set.copyOf(lack.messages());
            Stream.concat(earlierOutput.stream(), output.stream())
                    .filter(letter -> lacking.contains(letter.name()))
                    .forEach(letter -> transport.publish(letter.name().topic(), letter.packet()));
        }
    }

    private void accept(Emu.Assign assign) {
        if (stage == null) {
            var briefing = new Briefing(
                    assign.scenario().open(catalogue),
                    assign.timing(),
                    assign.hardestBrakeMps2(),
                    assign.ordersByRadio());
            // Several hosts keep the cores busy between them.
            int cores = alone ? Runtime.getRuntime().availableProcessors() : 1;
            stage = new Stage(transport, briefing, assign.starts(), assign.taps(), switchboard, cores);
            assignment = new Terms(assign.timing(), assign.timeoutMs());
        }
        if (border < 0) {
            tell(new Emu.Ready(stage.filters()));
        }
    }

    @Override
    protected void onPacket(Envelope envelope, Packet packet, long nowMs) {
        if (wall != null) {
            wall.take(new Sent(envelope.topic(), packet.seq(), envelope.fingerprint()), packet, nowMs);
        } else if (assignment == null || packet.tick() > assignment.timing().borderTick(border + 1)) {
            countJunk(1);
        } else if (packet.tick() >= assignment.timing().borderTick(border)) {
            inbox.add(envelope);
            runIfComplete();
        }
    }

    @Override
    public long untilDueNanos() {
        return wall == null ? Long.MAX_VALUE : wall.untilDueNanos();
    }

    @Override
    protected void onWait(long nowMs) {
        if (wall != null) {
            wall.onTime(nowMs);
        } else if (waiting != null && retry.due(nowMs)) {
            tell(new Emu.Lack(waiting.expected().stream()
                    .skip(held.size())
                    .filter(sent -> !inbox.contents().containsKey(sent))
                    .toList()));
        }
    }

    private void runIfComplete() {
        Emu.Step step = waiting;
        if (step == null) {
            return;
        }
        while (held.size() < step.expected().size()) {
            Packet packet = inbox.take(step.expected().get(held.size()));
            if (packet == null) {
                return;
            }
            held.add(packet);
        }
        waiting = null;
        run(step, requireNonNull(stage), requireNonNull(assignment));
    }

    private void run(Emu.Step step, Stage nodes, Terms assign) {
        long fromTick = assign.timing().borderTick(Math.max(0, border));
        nodes.learn(step);
        if (step.border() > 0) {
            offerExpected(step, nodes, fromTick);
            expectWordEvery(assign.timeoutMs());
        }
        // Another host may still lack some of it.
        earlierOutput = alone ? List.of() : output;
        output = new ArrayList<>(output.size());
        lastReport = null; // a large one had better be collected before the next is built
        nodes.brief(step);
        nodes.consult(step.border(), Long.MAX_VALUE, () -> tell(new Emu.Waiting()));
        lastReport = nodes.run(step.border(), this::publish);
        border = step.border();
        tell(lastReport);
    }

    private void offerExpected(Emu.Step step, Stage nodes, long tick) {
        Positions positions = step.positions().isEmpty() ? Positions.UNKNOWN : new Positions(step.positions());
        for (int i = 0; i < held.size(); i++) {
            nodes.offer(step.expected().get(i).topic(), held.get(i), positions, 0);
        }
        held.clear();
        dropLeftovers(step.expected(), tick);
    }

    /** What remains of a border is a repeat, or came on a subscription that is not in force yet, or is a look-alike. */
    private void dropLeftovers(List<Sent> expected, long tick) {
        Map<Sent, Packet> rest = inbox.contents();
        if (rest.isEmpty()) {
            return;
        }
        var over = new HashSet<Sent>();
        rest.forEach((sent, packet) -> {
            if (packet.tick() <= tick) {
                over.add(sent);
            }
        });
        if (!over.isEmpty()) {
            rest.keySet().removeAll(over);
            expected.forEach(over::remove);
            Set<String> heardTopics = expected.stream().map(Sent::topic).collect(Collectors.toSet());
            countJunk(over.stream()
                    .filter(sent -> heardTopics.contains(sent.topic()))
                    .count());
        }
    }

    private Sent publish(String topic, Packet packet) {
        var sent = new Sent(topic, packet.seq(), transport.publish(topic, packet));
        output.add(new Letter(sent, packet));
        return sent;
    }
}
