package v2x.emulator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import v2x.core.message.Packet;
import v2x.core.scenario.Scenario;
import v2x.gateway.program.ProgramPool;
import v2x.gateway.program.ProgramRouter;
import v2x.gateway.program.ProgramSettings;
import v2x.monitor.Monitor;
import v2x.monitor.metrics.Summary;
import v2x.network.protocol.Status;
import v2x.network.protocol.Timekeeping;
import v2x.protocol.HostClaim;
import v2x.protocol.conductor.ClockMode;
import v2x.protocol.conductor.Conductor;
import v2x.protocol.conductor.ProgressListener;
import v2x.protocol.host.Host;
import v2x.protocol.transport.MemoryBus;
import v2x.protocol.transport.Transport;
import v2x.results.files.SummaryFile;
import v2x.testing.Scenarios;
import v2x.world.World;

/** The real-time protocol on the in-memory bus, whose wall clock moves in steps of 50 ms and never by chance. */
class RealTimeTest {
    private static final ClockMode REAL_TIME = new ClockMode(true, 1);
    private static final Scenario PLATOON = Scenarios.of("""
        duration: 20s
        network: {loss: 20%, delay: 30ms}
        defaults: {speed: 20, max_brake: 4, guard: true, controller: mlt-linear}
        vehicles:
          - {id: a, position: 60, controller: sine}
          - {id: b, position: 30}
          - {id: c}
        """);

    @TempDir
    Path scratch;

    /** The connection of b's host, which each test spoils in its own way. */
    private static class Wire implements Transport {
        final Transport bus;

        Wire(Transport bus) {
            this.bus = bus;
        }

        boolean between(double fromS, double toS) {
            return fromS <= (double) bus.clockNanos() / 1e9 && (double) bus.clockNanos() / 1e9 < toS;
        }

        @Override
        public long publish(String topic, Object message) {
            return bus.publish(topic, message);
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

        @Override
        public long clockNanos() {
            return bus.clockNanos();
        }
    }

    private static Transport muted(Transport bus, double fromS, double toS) {
        return new Wire(bus) {
            @Override
            public long publish(String topic, Object message) {
                return between(fromS, toS) ? 0 : super.publish(topic, message);
            }
        };
    }

    private Summary run(ClockMode pace, UnaryOperator<Transport> ofB) {
        var plan = BusRun.plan(PLATOON, false, Duration.ofMinutes(1), Duration.ofSeconds(3), pace);
        var bus = new MemoryBus();
        bus.join(transport -> new Conductor(transport, plan, new World(plan.scenario()), new ProgressListener() {}));
        bus.join(transport -> new Monitor(transport, scratch, Scenarios.CATALOGUE, 60_000, null));
        for (String id : List.of("a", "b", "c")) {
            bus.join(transport -> new Host(
                    id.equals("b") ? ofB.apply(transport) : transport,
                    HostClaim.of(List.of(id)),
                    Scenarios.CATALOGUE,
                    60_000,
                    new ProgramRouter(new ProgramPool(ProgramSettings.NONE, line -> {}), "", null)));
        }
        bus.run(() -> {});
        Summary summary = SummaryFile.read(scratch);
        assertThat(summary.status()).as(summary.cause()).isEqualTo(Status.FINISHED);
        return summary;
    }

    private String tables() throws IOException {
        return Files.readString(scratch.resolve("trajectories.csv")) + Files.readString(scratch.resolve("links.csv"));
    }

    @Test
    void withNoTransportDelayAClockThatIsHalfASecondOffGivesTheResultOfLockStep() throws IOException {
        run(ClockMode.UNPACED, bus -> bus);
        String lockStep = tables();

        Summary summary = run(REAL_TIME, bus -> new Wire(bus) {
            @Override
            public long clockNanos() {
                return super.clockNanos() + 500_000_000;
            }
        });

        assertThat(tables()).isEqualTo(lockStep);
        assertThat(summary.digest()).isNull();
        assertThat(summary.realtime().hosts())
                .extracting(Timekeeping.HostClock::clockOffsetMs)
                .containsExactly(0.0, 500.0, 0.0);
        assertThat(summary.realtime().overruns()).isZero();
    }

    @Test
    void transportDelayAddsToTheInjectedDelayAndIsReportedApart() {
        Summary prompt = run(REAL_TIME, bus -> bus);

        // Each of b's states leaves with the next, a round late.
        Summary slow = run(REAL_TIME, bus -> new Wire(bus) {
            final ArrayDeque<Packet> held = new ArrayDeque<>();

            @Override
            public long publish(String topic, Object message) {
                if (!(message instanceof Packet packet)) {
                    return super.publish(topic, message);
                }
                held.add(packet);
                return held.size() > 1 ? super.publish(topic, held.remove()) : 0;
            }
        });

        assertThat(slow.realtime().transportDelayMs().max()).isCloseTo(100, within(0.1));
        assertThat(slow.realtime().injectedDelayMs().mean()).isCloseTo(30, within(0.1));
        // One of the two links is 100 ms older.
        assertThat(slow.messages().meanAgeMs() - prompt.messages().meanAgeMs()).isCloseTo(50, within(1.0));
    }

    @Test
    void aHostThatIsCutOffForAWhileHoldsNobodyUpAndItsCountsArriveLater() {
        Summary whole = run(REAL_TIME, bus -> bus);

        Summary cut = run(REAL_TIME, bus -> muted(bus, 5, 6));

        assertThat(cut.realtime().deaths()).isEmpty();
        assertThat(cut.realtime().overruns()).isZero();
        assertThat(cut.realtime().estimatedStates()).isBetween(10L, 25L);
        assertThat(cut.messages().sent()).isEqualTo(whole.messages().sent());
        assertThat(cut.messages().offered()).isEqualTo(whole.messages().offered() - 10);
        assertThat(cut.realtime().transportLost()).isEqualTo(10);
        assertThat(whole.realtime().transportLost()).isZero();
    }

    @Test
    void aNodeThatDiesBrakesToAStopAndTheGuardedVehicleBehindStopsToo() {
        Summary summary = run(REAL_TIME, bus -> muted(bus, 5, Double.POSITIVE_INFINITY));

        assertThat(summary.realtime().deaths()).singleElement().satisfies(death -> {
            assertThat(death.node()).isEqualTo("b");
            assertThat(death.cause()).contains("nothing was heard from b for 3s");
            assertThat(summary.vehicles().get("b").timeInModeS().get("dead"))
                    .isCloseTo(20 - death.timeS(), within(0.11));
        });
        assertThat(summary.vehicles().get("a").minSpeedMps()).isGreaterThan(10);
        assertThat(summary.vehicles().get("b").minSpeedMps()).isZero();
        assertThat(summary.vehicles().get("c").minSpeedMps()).isLessThan(0.5);
        assertThat(summary.collisions()).isZero();
    }
}
