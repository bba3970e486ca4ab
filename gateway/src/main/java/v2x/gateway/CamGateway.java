package v2x.gateway;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import v2x.core.earth.Georeference;
import v2x.core.message.Fix;
import v2x.core.message.Packet;
import v2x.core.message.Topics;
import v2x.core.message.VehicleState;
import v2x.core.scenario.Scenario;
import v2x.core.scenario.VehicleSpec;
import v2x.gateway.cam.Cam;
import v2x.gateway.cam.CamDialect;
import v2x.gateway.cam.MalformedCamException;
import v2x.gateway.station.CamOutcome;
import v2x.gateway.station.StationMatcher;
import v2x.mqtt.BrokerAddress;
import v2x.mqtt.MqttTransport;
import v2x.network.protocol.CamCounts;
import v2x.protocol.GatewayBridge;
import v2x.protocol.transport.WallClock;

/** Publishes a run's states as CAMs, and passes the CAMs of outside stations to the vehicles that stand for them. */
public final class CamGateway implements GatewayBridge {
    private static final String STATES = Topics.ofVehicle("+", Topics.STATE);

    /** A flood of CAMs must leave the conductor time for its rounds. */
    private static final int MOST_AT_ONCE = 100;

    /**
     * How to publish.
     *
     * @param heardBy the node, which must be tapped, whose receptions to publish; null for everything as sent
     * @param onWallClock whether the run's time is the time of day
     */
    public record Settings(
            CamDialect dialect,
            CamDialect.TopicQueue queue,
            @Nullable String heardBy,
            boolean onWallClock) {}

    private final Settings settings;
    private final Consumer<String> warn;
    private final StationTable stationTable;
    private final StationMatcher stations;
    private final CamConnection camConnection;
    private final Map<CamOutcome.Kind, Long> outcomeCounts = new EnumMap<>(CamOutcome.Kind.class);

    /** The states of time zero, which are sent before anybody knows when that will be. */
    private final List<Packet> timeZeroStates = new ArrayList<>();

    private @Nullable Long zeroMs;

    /** Connects and subscribes. {@code warn} may be called from any thread. */
    public CamGateway(
            Scenario scenario, Georeference origin, BrokerAddress broker, Settings settings, Consumer<String> warn) {
        this.settings = settings;
        this.warn = warn;
        stationTable = new StationTable(scenario, origin);
        stations = new StationMatcher(scenario, origin);
        warmUp(scenario, origin);
        MqttTransport connection = MqttTransport.connectToAllTopics(broker, "cam");
        connection.readAhead();
        try {
            connection.subscribe(stations.expected() ? settings.dialect().filters() : List.of());
        } catch (RuntimeException e) {
            connection.close();
            throw e;
        }
        camConnection = new CamConnection(connection, settings.dialect(), settings.queue(), stations.expected(), warn);
    }

    /** Loads the code of both directions, which would otherwise make the first CAMs late. */
    private void warmUp(Scenario scenario, Georeference origin) {
        if (scenario.vehiclesAndTypes().isEmpty()) {
            return;
        }
        VehicleSpec vehicle = scenario.vehiclesAndTypes().get(0);
        Cam cam = new StationTable(scenario, origin)
                .cam(vehicle.id(), vehicle.startState(scenario.road()), 0)
                .get();
        byte[] payload = settings.dialect()
                .write(cam, vehicle.id(), settings.queue(), stationTable.receipt(null, 0))
                .payload();
        try {
            if (stations.expected()) {
                new StationMatcher(scenario, origin).offer(settings.dialect().read(payload), 0, 0, (id, fix) -> {});
            }
        } catch (MalformedCamException e) {
            throw new IllegalStateException(e);
        }
    }

    @Override
    public List<String> filters() {
        return settings.heardBy() == null
                ? List.of(STATES)
                : List.of(STATES, "heard/" + settings.heardBy() + "/" + STATES);
    }

    @Override
    public void hear(String topic, Packet packet) {
        if (!(packet.payload() instanceof VehicleState state)
                || state.lane().equals(VehicleState.OFF_ROAD)
                || !stationTable.drives(packet.sender())) {
            return;
        }
        boolean heard = topic.startsWith("heard/");
        if (!heard && stations.expected()) {
            stations.see(packet.sender(), state);
        }
        if (heard || (settings.heardBy() == null && stationTable.isNew(packet.sender(), packet.seq()))) {
            if (zeroMs == null) {
                timeZeroStates.add(packet);
            } else {
                publish(packet, zeroMs);
            }
        }
    }

    private void publish(Packet packet, long atZeroMs) {
        long sentMs = atZeroMs + Math.round(packet.timeS() * 1000);
        long heardMs = settings.onWallClock() ? Math.max(sentMs, WallClock.nanos() / 1_000_000) : sentMs;
        Supplier<Cam> cam = stationTable.cam(packet.sender(), (VehicleState) packet.payload(), sentMs);
        CamDialect.Receipt receipt = stationTable.receipt(settings.heardBy(), heardMs);
        camConnection.send(() -> settings.dialect().write(cam.get(), packet.sender(), settings.queue(), receipt));
    }

    @Override
    public void begin(long zeroNanos) {
        zeroMs = zeroNanos / 1_000_000;
        timeZeroStates.forEach(packet -> publish(packet, zeroNanos / 1_000_000));
        timeZeroStates.clear();
    }

    @Override
    public void takeFixes(BiConsumer<String, Fix> locate) {
        for (int i = 0; i < MOST_AT_ONCE && zeroMs != null; i++) {
            CamConnection.Incoming incoming = camConnection.next();
            if (incoming == null) {
                return;
            }
            Cam cam = incoming.cam();
            if (incoming.retained()) {
                count(cam, new CamOutcome(CamOutcome.Kind.STALE, "the broker had retained it"));
            } else if (!stationTable.owns(cam.station())) {
                count(cam, stations.offer(cam, incoming.arrivedMs(), zeroMs, locate));
            }
        }
    }

    /** The first refusal of each kind is explained, since a wrong origin or clock would otherwise be silent. */
    private void count(Cam cam, CamOutcome outcome) {
        if (outcomeCounts.merge(outcome.kind(), 1L, Long::sum) == 1 && outcome.kind() != CamOutcome.Kind.ACCEPTED) {
            warn.accept(CamOutcome.explanation(
                    "of station " + cam.station(), outcome.kind().name().toLowerCase(Locale.ROOT), outcome.why()));
        }
    }

    @Override
    public void close() {
        camConnection.close();
    }

    @Override
    public CamCounts counts() {
        return camConnection.counts(outcomeCounts);
    }
}
