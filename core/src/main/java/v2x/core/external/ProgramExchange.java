package v2x.core.external;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.POJONode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import v2x.core.message.Broadcast;
import v2x.core.message.Packet;
import v2x.core.message.Payload;
import v2x.core.message.Topics;
import v2x.core.message.Unicast;
import v2x.core.message.VehicleState;
import v2x.core.node.Briefing;
import v2x.core.road.Road;
import v2x.core.scenario.NodeSpec;
import v2x.core.scenario.RsuSpec;
import v2x.core.scenario.Scenario;
import v2x.core.scenario.Timing;

/** What every external node does for its program: it keeps its clock, makes the observations, and passes messages both ways. */
public final class ProgramExchange {
    private final NodeSpec node;
    private final Scenario scenario;
    private final Timing timing;
    private final long seed;
    private final Map<String, Object> params = new LinkedHashMap<>();
    private final List<String> furtherKinds;
    private final long periodTicks;

    /** How long after its observation a command's messages leave: a period, or the beacon's if that is shorter. */
    private final long replyTicks;

    /** What an observation's round counts. For a roadside unit that is the beacons' periods too, as released programs expect. */
    private final long roundTicks;

    private final List<Packet> heard = new ArrayList<>();
    private final Map<String, List<Payload>> outgoingByTopic = new LinkedHashMap<>();
    private long observedTick = -1;
    private @Nullable Road shownRoad;
    private KnownRoad shownAs = KnownRoad.STRAIGHT;

    public ProgramExchange(NodeSpec node, ExternalSpec settings, Briefing briefing) {
        this.node = node;
        scenario = briefing.scenario();
        timing = briefing.timing();
        seed = scenario.seed();
        params.putAll(Objects.requireNonNullElse(scenario.params(), Map.of()));
        params.putAll(Objects.requireNonNullElse(settings.params(), Map.of()));
        furtherKinds = Stream.concat(
                        Stream.of(Topics.UNICAST),
                        Objects.requireNonNullElse(settings.hears(), List.<String>of()).stream())
                .distinct()
                .toList();
        periodTicks = timing.ticks(ExternalSpec.periodOf(node, scenario));
        long usualTicks =
                Math.min(periodTicks, timing.ticks(scenario.network().beacon().period()));
        // The host holds a timed unit's messages for the rest of its time to compute.
        replyTicks = node instanceof RsuSpec rsu && rsu.timed() ? 1 : usualTicks;
        roundTicks = node instanceof RsuSpec ? usualTicks : periodTicks;
    }

    /** The kinds that the program is shown besides broadcasts: unicasts, and those that the scenario says it hears. */
    public List<String> furtherKinds() {
        return furtherKinds;
    }

    /** Keeps a packet if it is for the program. */
    public void hear(Packet packet) {
        if (packet.payload() instanceof Broadcast
                || furtherKinds.contains(packet.payload().kind())) {
            heard.add(packet);
        }
    }

    /** Whether the program is to be asked at a border. A vehicle that has just come onto the road does not wait. */
    public boolean observationDue(long tick) {
        return observedTick < 0 || tick % periodTicks == 0;
    }

    /** Whether the last command's messages may leave at a border. */
    public boolean replyDue(long tick) {
        return tick >= observedTick + replyTicks || tick % periodTicks == 0;
    }

    /** The observation at a tick, with the messages that have come since the last one, in order of arrival. */
    public Observation observe(
            String run,
            long tick,
            VehicleState self,
            Observation.Sensor sensor,
            List<String> listensTo,
            List<Observation.Neighbour> neighbours,
            Road road,
            OptionalDouble busyRatio) {
        observedTick = tick;
        var messages = new ArrayList<Observation.Message>(heard.size());
        for (Packet packet : heard) {
            Payload payload = packet.payload();
            messages.add(new Observation.Message(
                    packet.sender(), timing.seconds(tick - packet.tick()), dataOf(payload), payload.kind()));
        }
        heard.clear();
        return new Observation(
                run,
                node.id(),
                node instanceof RsuSpec ? "rsu" : "vehicle",
                tick / roundTicks,
                timing.seconds(tick),
                timing.seconds(periodTicks - tick % periodTicks),
                seed,
                Collections.unmodifiableMap(params),
                self,
                sensor,
                listensTo,
                neighbours,
                messages,
                known(road, self),
                busyRatio.isPresent() ? busyRatio.getAsDouble() : null);
    }

    /** Of one road, only the curvature depends on the node's place. */
    @SuppressWarnings("ReferenceEquality") // comparing whole roads would cost as much as describing one
    private KnownRoad known(Road road, VehicleState self) {
        if (road != shownRoad
                || Double.compare(road.curvaturePerM(self.originLane(), self.positionM()), shownAs.curvaturePerM())
                        != 0) {
            shownRoad = road;
            shownAs = KnownRoad.of(road, self.originLane(), self.positionM());
        }
        return shownAs;
    }

    private static JsonNode dataOf(Payload payload) {
        if (payload instanceof Broadcast broadcast) {
            return broadcast.data();
        }
        return payload instanceof Unicast unicast ? unicast.data() : new POJONode(payload);
    }

    /** Takes a command's messages. An {@link IllegalArgumentException} says why this node cannot send one. */
    public void post(Command command) {
        var messages = new ArrayList<Outgoing>();
        if (command.broadcast() != null) {
            messages.add(Outgoing.toAll(new Broadcast(command.broadcast())));
        }
        messages.addAll(Objects.requireNonNullElse(command.send(), List.of()));
        var byTopic = new LinkedHashMap<String, List<Payload>>();
        for (Outgoing message : messages) {
            if (node instanceof RsuSpec && message.to() == null && message.data() instanceof Unicast) {
                throw new IllegalArgumentException(
                        "a roadside unit's unicast needs to, a vehicle's id. To reach all, leave out kind");
            }
            byTopic.computeIfAbsent(message.topic(node, scenario), unused -> new ArrayList<>(1))
                    .add(message.data());
        }
        // In real time a late command and the next can both come before a border. The newer one's messages win.
        outgoingByTopic.putAll(byTopic);
    }

    /** Sends what was posted, once that is due. */
    public void send(long tick, BiConsumer<String, Payload> radio) {
        if (replyDue(tick)) {
            outgoingByTopic.forEach((topic, payloads) -> payloads.forEach(payload -> radio.accept(topic, payload)));
            outgoingByTopic.clear();
        }
    }
}
