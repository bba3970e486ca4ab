package v2x.emulator;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import v2x.core.scenario.Scenario;
import v2x.gateway.program.ProgramPool;
import v2x.gateway.program.ProgramRouter;
import v2x.gateway.program.ProgramSettings;
import v2x.monitor.Monitor;
import v2x.mqtt.codec.MessageCodec;
import v2x.network.protocol.Status;
import v2x.protocol.EmuMessage;
import v2x.protocol.HostClaim;
import v2x.protocol.JoinedReports;
import v2x.protocol.conductor.ClockMode;
import v2x.protocol.conductor.Conductor;
import v2x.protocol.conductor.ProgressListener;
import v2x.protocol.host.Host;
import v2x.protocol.transport.MemoryBus;
import v2x.protocol.transport.Transport;
import v2x.results.files.SummaryFile;
import v2x.testing.Scenarios;
import v2x.world.World;

/** Runs whose messages are encoded as on a broker, so that the conductor passes reports on and the monitor digests. */
class ReportRelayTest {
    private static final MessageCodec CODEC = new MessageCodec(Scenarios.CATALOGUE.messageKinds());

    /** Vehicles enter and leave, take each other's slots, and listen to an RSU and to those that it names. */
    private static final String DEMAND = """
        duration: 25s
        tick: 100ms
        road: {type: on-ramp, merge_at: 100m}
        topology: mlt
        network: {loss: 30%, delay: 50ms, jitter: 140ms}
        defaults: {speed: 20, guard: true, controller: {type: mlt-linear, weights: equal, speed: 20}}
        demand: {rate: 1200veh/h, exit: 200m}
        rsus: [{id: rsu, type: sequencer, position: 100m, period: 1s}]
        """;

    private static final String PLATOON = """
        duration: 2s
        topology: predecessor
        network: {loss: 30%}
        platoon: {size: 40, speed: 20m/s, controller: mlt-linear}
        """;

    @TempDir
    Path scratch;

    private final List<Object> published = new ArrayList<>();

    private record EncodingTransport(Transport bus, List<Object> published) implements Transport {
        @Override
        public long publish(String topic, Object message) {
            published.add(message);
            return bus.publish(topic, CODEC.decode(topic, MessageCodec.encode(message)));
        }

        @Override
        public boolean encodes() {
            return true;
        }

        @Override
        public void subscribe(Collection<String> filters) {
            bus.subscribe(filters);
        }

        @Override
        public void unsubscribe(Collection<String> filters) {
            bus.unsubscribe(filters);
        }

        @Override
        public Optional<String> outage() {
            return bus.outage();
        }
    }

    /** As {@link BusRun#outcome}. */
    private String encodedOutcome(Scenario scenario, MemoryBus bus, int hosts) throws IOException {
        published.clear();
        var plan = BusRun.plan(scenario, false, Duration.ofMinutes(2), Duration.ofMinutes(1), ClockMode.UNPACED);
        Conductor conductor = bus.join(transport -> new Conductor(
                new EncodingTransport(transport, published), plan, new World(scenario), new ProgressListener() {}));
        bus.join(transport ->
                new Monitor(new EncodingTransport(transport, published), scratch, Scenarios.CATALOGUE, 120_000, null));
        for (int share = 1; share <= hosts; share++) {
            HostClaim claim = HostClaim.ofShare(share, hosts);
            bus.join(transport -> new Host(
                    new EncodingTransport(transport, published),
                    claim,
                    Scenarios.CATALOGUE,
                    120_000,
                    new ProgramRouter(new ProgramPool(ProgramSettings.NONE, line -> {}), "", null)));
        }
        bus.run(() -> {});

        assertThat(conductor.ending().status()).as(conductor.ending().cause()).isEqualTo(Status.FINISHED);
        assertThat(conductor.ending().junk()).isZero();
        assertThat(SummaryFile.read(scratch).digest())
                .isEqualTo(conductor.ending().digest());
        return conductor.ending().digest()
                + Files.readString(scratch.resolve("links.csv"))
                + Files.readString(scratch.resolve("trajectories.csv"));
    }

    private <T> List<T> published(Class<T> type) {
        return published.stream().filter(type::isInstance).map(type::cast).toList();
    }

    @ParameterizedTest
    @ValueSource(strings = {DEMAND, ChaosTest.YAML})
    void lostRepeatedAndLateMessagesLeaveTheResultOfOneJvm(String yaml) throws IOException {
        Scenario scenario = Scenarios.of(yaml);
        String local = BusRun.outcome(scenario, new MemoryBus(), 1, scratch);

        for (int seed = 1; seed <= 10; seed++) {
            var storm = new ChaosTest.Storm(seed);
            assertThat(encodedOutcome(scenario, new MemoryBus(storm), 1 + seed % 5))
                    .as("seed " + seed)
                    .isEqualTo(local);
            assertThat(storm.dropped).isPositive();
        }
        assertThat(published(EmuMessage.Frame.class))
                .isNotEmpty()
                .allMatch(frame -> frame.nodes() instanceof JoinedReports);
    }

    @Test
    void ofAPlatoonsMessagesTheConductorHearsOnlyOfThoseBetweenHosts() throws IOException {
        encodedOutcome(Scenarios.of(PLATOON), new MemoryBus(), 4);

        // Four hosts of ten vehicles meet in three places, and 20 borders have messages.
        assertThat(published(EmuMessage.Report.class).stream().flatMap(report -> report.crossHost().stream()))
                .hasSize(3 * 20)
                .allMatch(message -> message.slot() % 10 == 9);
        assertThat(published(EmuMessage.Step.class).stream().flatMap(step -> step.routing().messages().stream()))
                .hasSize(3 * 20);
    }
}
