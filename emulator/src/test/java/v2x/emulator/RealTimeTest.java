package v2x.emulator;

import static java.util.stream.Collectors.groupingBy;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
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
import v2x.protocol.EmuMessage;
import v2x.protocol.HostClaim;
import v2x.protocol.conductor.ClockMode;
import v2x.protocol.conductor.Conductor;
import v2x.protocol.conductor.ProgressListener;
import v2x.protocol.host.Host;
import v2x.protocol.transport.MemoryBus;
import v2x.protocol.transport.Transport;
import v2x.results.files.SummaryFile;
import v2x.testing.Results;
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

    private static final Scenario FLOW = Scenarios.of("""
        duration: 60s
        road: {type: on-ramp, merge_at: 200m}
        topology: mlt
        network: {loss: {type: distance, range: 400m}}
        defaults: {speed: 20, guard: true, controller: {type: mlt-linear, weights: equal, speed: 20}}
        demand: {rate: 900veh/h, exit: 300m}
        rsus: [{id: rsu, type: sequencer, position: 200m, period: 1s}]
        """);

    @TempDir
    Path scratch;

    /** A connection, which each test spoils in its own way. */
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

    /** For 1.5 s in every 4 s. What is lost then is repeated, and so comes late and in a heap. */
    private static boolean inOutage(Transport bus) {
        return bus.clockNanos() % 4_000_000_000L > 2_500_000_000L;
    }

    private static Transport withLateSteps(Transport bus) {
        return new Wire(bus) {
            @Override
            public long publish(String topic, Object message) {
                boolean lost = message instanceof EmuMessage.TimedStep && inOutage(bus);
                return lost ? 0 : super.publish(topic, message);
            }
        };
    }

    private Summary run(ClockMode pace, UnaryOperator<Transport> ofB) {
        List<HostClaim> hosts =
                Stream.of("a", "b", "c").map(id -> HostClaim.of(List.of(id))).toList();
        return run(PLATOON, hosts, pace, bus -> bus, ofB);
    }

    private Summary runFlow(ClockMode pace, UnaryOperator<Transport> ofConductor, UnaryOperator<Transport> ofSecond) {
        return run(
                FLOW,
                List.of(new HostClaim(List.of(), 1, 2), new HostClaim(List.of(), 2, 2)),
                pace,
                ofConductor,
                ofSecond);
    }

    private Summary run(
            Scenario scenario,
            List<HostClaim> hosts,
            ClockMode pace,
            UnaryOperator<Transport> ofConductor,
            UnaryOperator<Transport> ofSecond) {
        var plan = BusRun.plan(scenario, false, Duration.ofMinutes(1), Duration.ofSeconds(3), pace);
        var bus = new MemoryBus();
        bus.join(transport -> new Conductor(
                ofConductor.apply(transport), plan, new World(plan.scenario()), new ProgressListener() {}));
        bus.join(transport -> new Monitor(transport, scratch, Scenarios.CATALOGUE, 60_000, null));
        for (HostClaim claim : hosts) {
            bus.join(transport -> new Host(
                    claim.equals(hosts.get(1)) ? ofSecond.apply(transport) : transport,
                    claim,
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

    @Test
    void underDemandAPromptNetworkGivesTheMotionOfLockStep() {
        runFlow(ClockMode.UNPACED, bus -> bus, bus -> bus);
        String lockStep = new Results(scratch).text("trajectories.csv");

        Summary summary = runFlow(REAL_TIME, bus -> bus, bus -> bus);

        assertThat(new Results(scratch).text("trajectories.csv")).isEqualTo(lockStep);
        assertThat(summary.realtime().estimatedStates()).isZero();
    }

    @Test
    void vehiclesComeAndGoThoughTheirStepsAreLate() {
        Summary summary = runFlow(REAL_TIME, RealTimeTest::withLateSteps, bus -> bus);

        assertThat(summary.realtime().estimatedStates()).isPositive();
        assertEachVehicleDrivesThroughOnce();
        // A vehicle that its host started at the entry itself would jump back there.
        tracks().forEach((id, rows) -> assertThat(rows)
                .as(id)
                .extracting(row -> row.number("position_m"))
                .isSorted());
    }

    @Test
    void vehiclesComeAndGoThoughTheirReportsAreLate() {
        Summary summary = runFlow(REAL_TIME, bus -> bus, bus -> new Wire(bus) {
            @Override
            public long publish(String topic, Object message) {
                boolean lost = message instanceof EmuMessage.TimedReport && inOutage(bus);
                return lost ? 0 : super.publish(topic, message);
            }
        });

        assertThat(summary.realtime().estimatedStates()).isGreaterThan(100);
        assertEachVehicleDrivesThroughOnce();
    }

    private Map<String, List<Results.Line>> tracks() {
        return new Results(scratch).table("trajectories.csv").stream().collect(groupingBy(row -> row.text("vehicle")));
    }

    /** No track has a hole, or ends before the exit. */
    private void assertEachVehicleDrivesThroughOnce() {
        Map<String, List<Results.Line>> tracks = tracks();
        assertThat(tracks).hasSizeGreaterThan(20);
        tracks.forEach((id, rows) -> {
            for (int i = 1; i < rows.size(); i++) {
                assertThat(rows.get(i).number("time_s") - rows.get(i - 1).number("time_s"))
                        .as(id)
                        .isCloseTo(0.1, within(1e-6));
            }
            Results.Line last = rows.get(rows.size() - 1);
            assertThat(last.number("time_s") == 60 || last.number("position_m") >= 300)
                    .as(id)
                    .isTrue();
        });
    }

    @Test
    void aDeadHostsVehiclesStopAndItGetsNoMore() {
        Summary summary = runFlow(REAL_TIME, bus -> bus, bus -> muted(bus, 8, Double.POSITIVE_INFINITY));

        List<String> dead = summary.realtime().deaths().stream()
                .map(Timekeeping.Death::node)
                .toList();
        assertThat(dead).anyMatch(FLOW::expects);
        double diedS = summary.realtime().deaths().get(0).timeS();
        tracks().forEach((id, rows) -> {
            if (dead.contains(id)) {
                assertThat(rows.get(rows.size() - 1).number("speed_mps")).as(id).isZero();
            }
        });
        assertThat(tracks().entrySet())
                .anyMatch(track -> !dead.contains(track.getKey())
                        && track.getValue().get(0).number("time_s") > diedS + 5);
    }
}
