package v2x.emulator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.DoublePredicate;
import java.util.function.LongSupplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import v2x.core.message.Fix;
import v2x.core.message.VehicleState;
import v2x.core.road.Straight;
import v2x.core.scenario.Scenario;
import v2x.gateway.program.ProgramPool;
import v2x.gateway.program.ProgramRouter;
import v2x.gateway.program.ProgramSettings;
import v2x.monitor.Monitor;
import v2x.monitor.metrics.Summary;
import v2x.network.protocol.Status;
import v2x.protocol.GatewayBridge;
import v2x.protocol.HostClaim;
import v2x.protocol.conductor.ClockMode;
import v2x.protocol.conductor.Conductor;
import v2x.protocol.conductor.ProgressListener;
import v2x.protocol.host.Host;
import v2x.protocol.transport.MemoryBus;
import v2x.results.files.SummaryFile;
import v2x.testing.Scenarios;
import v2x.world.World;

/** An outside station within a run, on the in-memory bus's clock, which never depends on chance. */
class OutsideStationTest {
    /** It drives at the follower's steady gap of 22 m, and at 10 s brakes at 4 m/s2. */
    private static final Fix CRUISING = new Fix(10, new VehicleState("main", "main", 226.5, 20, 0, 0, 0, 0, 4.5));

    private static final Fix BRAKING = new Fix(10, new VehicleState("main", "main", 226.5, 20, -4, -4, 0, 0, 4.5));

    @TempDir
    Path scratch;

    private static final class Station implements GatewayBridge {
        final LongSupplier clockNanos;
        final DoublePredicate sendsAt;
        long zeroNanos;

        Station(LongSupplier clockNanos, DoublePredicate sendsAt) {
            this.clockNanos = clockNanos;
            this.sendsAt = sendsAt;
        }

        @Override
        public void begin(long atNanos) {
            zeroNanos = atNanos;
        }

        @Override
        public void takeFixes(BiConsumer<String, Fix> locate) {
            double timeS = (double) (clockNanos.getAsLong() - zeroNanos) / 1e9;
            if (zeroNanos > 0 && sendsAt.test(timeS)) {
                locate.accept("car", new Fix(timeS, (timeS < 10 ? CRUISING : BRAKING).at(timeS, new Straight())));
            }
        }
    }

    private Summary run(String loss, DoublePredicate sendsAt) {
        Scenario scenario = Scenarios.of("""
            duration: 30s
            network: {loss: %s}
            vehicles:
              - {id: car, controller: {type: station, timeout: 1s}}
              - {id: follower, speed: 20, controller: {type: ploeg, time_gap: 1s}}
            """.formatted(loss));
        var plan = BusRun.plan(scenario, false, Duration.ofMinutes(1), Duration.ofSeconds(3), new ClockMode(true, 1));
        var bus = new MemoryBus();
        bus.join(transport -> new Conductor(
                transport,
                plan.bridged(new Station(transport::clockNanos, sendsAt), List.of()),
                new World(plan.scenario()),
                new ProgressListener() {}));
        bus.join(transport -> new Monitor(transport, scratch, Scenarios.CATALOGUE, 60_000, null));
        bus.join(transport -> new Host(
                transport,
                HostClaim.ofShare(1, 1),
                Scenarios.CATALOGUE,
                60_000,
                new ProgramRouter(new ProgramPool(ProgramSettings.NONE, line -> {}), "", null)));
        bus.run(() -> {});
        Summary summary = SummaryFile.read(scratch);
        assertThat(summary.status()).as(summary.cause()).isEqualTo(Status.FINISHED);
        return summary;
    }

    private List<String> rows() throws IOException {
        return Files.readAllLines(scratch.resolve("trajectories.csv"));
    }

    private double followersSpeedMps(String time) throws IOException {
        return Double.parseDouble(rows().stream()
                .filter(row -> row.startsWith(time + ",follower,"))
                .findFirst()
                .orElseThrow()
                .split(",", -1)[6]);
    }

    @Test
    void aFollowerThatHearsItBrakesSoonerThanOneThatOnlySensesIt() throws IOException {
        run("100%", timeS -> timeS > 1);
        double sensingMps = followersSpeedMps("11");

        Summary hearing = run("0%", timeS -> timeS > 1);

        assertThat(sensingMps).isLessThan(19.9);
        assertThat(followersSpeedMps("11")).isLessThan(sensingMps - 0.5);
        assertThat(hearing.collisions()).isZero();
        assertThat(followersSpeedMps("30")).isCloseTo(0, within(0.05));
    }

    @Test
    void itLeavesWhenItFallsSilentAndIsHeardAgainWhenItComesBack() throws IOException {
        run("0%", timeS -> timeS > 1);
        double unbrokenMps = followersSpeedMps("11");

        run("0%", timeS -> (timeS > 1 && timeS < 3) || timeS > 6);

        assertThat(rows().stream().filter(row -> row.matches("\\d\\.5,car,.*")).map(row -> row.substring(0, 3)))
                .containsExactly("1.5", "2.5", "3.5", "6.5", "7.5", "8.5", "9.5");
        assertThat(followersSpeedMps("11")).isCloseTo(unbrokenMps, within(0.01));
    }

    @Test
    void aRunFinishesIfItNeverComes() throws IOException {
        run("0%", timeS -> false);

        assertThat(rows()).noneMatch(row -> row.contains(",car,"));
        assertThat(followersSpeedMps("30")).isEqualTo(20);
    }
}
