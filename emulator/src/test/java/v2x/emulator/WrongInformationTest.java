package v2x.emulator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import v2x.core.message.VehicleState;
import v2x.core.node.Outlook;
import v2x.monitor.metrics.Summary;
import v2x.network.protocol.Collision;
import v2x.network.protocol.Status;
import v2x.testing.Results;
import v2x.testing.Scenarios;

/** GNSS errors, dead times and falsified messages. */
class WrongInformationTest extends RunTest {
    private static final String LIAR = "platoon-lying-leader";

    /** b holds each message, so its belief at a border is what a sent at the one before. */
    private static final String PAIR = """
        duration: 10s
        record: {period: 10s}
        vehicles:
          - {id: a, position: 100m, speed: 10, controller: {type: profile, points: [[0s, 10], [10s, 20]]}}
          - {id: b, stale: {policy: hold}}
        """;

    private record Sent(VehicleState truth, Outlook.Belief claim) {
        double errorM() {
            return claim.place().positionM() - truth.positionM();
        }
    }

    /** Each of a's beacons, ten a second, beside the truth. */
    private static List<Sent> beacons(String... overrides) {
        var truths = new ArrayList<VehicleState>();
        var sent = new ArrayList<Sent>();
        Summary run = new MemoryRun(Scenarios.CATALOGUE)
                .watch(
                        Scenarios.of(PAIR, overrides),
                        frame -> {
                            if (!truths.isEmpty()) {
                                sent.add(new Sent(
                                        truths.get(truths.size() - 1),
                                        frame.nodes().get(1).outlook().beliefs().get(0)));
                            }
                            truths.add(frame.nodes().get(0).truth().state());
                        },
                        () -> false);
        assertThat(run.status()).as(run.cause()).isEqualTo(Status.FINISHED);
        return sent;
    }

    private static double covariance(double[] values, int apart) {
        return IntStream.range(apart, values.length)
                .mapToDouble(i -> values[i] * values[i - apart])
                .average()
                .orElseThrow();
    }

    /** Over 2,000 correlation times the estimates scatter by 1.6% and 3.2%, and three times that is allowed. */
    @Test
    void aGnssErrorHasItsDeviationAndCorrelationTime() {
        List<Sent> sent = beacons(
                "duration=4000s; tick=50ms; vehicles.a.gnss={deviation: 2m, correlation_time: 2s, lateral_deviation: 0.5m}");
        double[] alongM = sent.stream().mapToDouble(Sent::errorM).toArray();
        double[] leftM =
                sent.stream().mapToDouble(one -> one.claim().place().offsetM()).toArray();
        double deviationM = Math.sqrt(covariance(alongM, 0));
        double correlationS = -0.1 / Math.log(covariance(alongM, 1) / covariance(alongM, 0));

        assertThat(deviationM).isCloseTo(2, withinPercentage(5));
        assertThat(correlationS).isCloseTo(2, withinPercentage(10));
        assertThat(Math.sqrt(covariance(leftM, 0))).isCloseTo(0.5, withinPercentage(5));
        System.out.printf("GNSS error: deviation %.3f m, correlation time %.3f s%n", deviationM, correlationS);
    }

    @Test
    void aGnssErrorFollowsReseedAndCarriesOn() {
        String gnss = "vehicles.a.gnss={deviation: 2m, correlation_time: 100s}";
        List<Sent> root = beacons(gnss);
        List<Sent> branch = beacons(gnss, "reseed=[{at: 5s, seed: 9}]");

        assertThat(branch.subList(0, 50)).isEqualTo(root.subList(0, 50));
        assertThat(branch.get(52).errorM())
                .isNotEqualTo(root.get(52).errorM())
                .isCloseTo(root.get(52).errorM(), within(0.6));
    }

    @ParameterizedTest
    @CsvSource({"acc, false", "path-cacc, false", "consensus, true"})
    void aGnssErrorMovesOnlyALawThatUsesPositionsFromTheRadio(String law, boolean moves) {
        String keys = "duration=12s; defaults.controller=" + law;
        double exactM = inMemory("platoon-braking", keys).vehicles().get("v3").distanceM();
        double erringM = inMemory("platoon-braking", keys, "defaults.gnss={deviation: 5m}")
                .vehicles()
                .get("v3")
                .distanceM();

        assertThat(Math.abs(erringM - exactM) > 1e-6).isEqualTo(moves);
    }

    @Test
    void aCommandActsAfterTheDeadTimeButIsSentAtOnce() {
        List<Sent> sent = beacons(
                "vehicles.a.controller=cruise; vehicles.a.dead_time=300ms; events=[{at: 1s, vehicle: a, brake: 2}]");

        assertThat(sent.get(11).truth().commandMps2()).isEqualTo(-2);
        assertThat(sent.get(13).truth().speedMps()).isEqualTo(10);
        assertThat(sent.get(23).truth().speedMps()).isCloseTo(8, within(1e-9));
    }

    @Test
    void aPrescribedSpeedIsKeptThroughADeadTime() {
        assertThat(beacons("vehicles.a.dead_time=400ms").get(50).truth().speedMps())
                .isCloseTo(15, within(1e-6));
    }

    @Test
    void theGuardStopsAtItsMarginWhateverTheDeadTime() {
        Summary run = inMemory("platoon-blackout", "platoon.size=3; defaults.guard=true; defaults.dead_time=600ms");

        assertThat(run.minGapM()).isBetween(0.45, 0.55);
    }

    /** a drives at 10 + t m/s, and lies from 2 s to 6 s. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "{offset: {position: -7m, speed: 3m/s}} | 155.5 | 18",
                "{constant: {speed: 0}}                 | 162.5 | 0",
                "{frozen: true}                         | 122   | 12",
                "{replay: 4s}                           | 110.5 | 11",
                "{replay: 9s}                           | 100   | 10",
                "{frozen: true, offset: {speed: -20}}   | 122   | 0"
            })
    void aFalsifiedStateSaysWhatItsEventSaysAndOnlyMeanwhile(String lie, double positionM, double speedMps) {
        List<Sent> sent = beacons("events=[{at: 2s, for: 4s, vehicle: a, falsify: " + lie + "}]");

        assertThat(sent.get(50).claim().place().positionM()).isCloseTo(positionM, within(1e-6));
        assertThat(sent.get(50).claim().speedMps()).isCloseTo(speedMps, within(1e-6));
        assertThat(sent.get(50).claim().ageS()).isCloseTo(0.1, within(0.011));
        assertThat(List.of(sent.get(19), sent.get(60)))
                .allMatch(one -> one.errorM() == 0
                        && one.claim().speedMps() == one.truth().speedMps());
    }

    /** Of 1,000 draws, the deviation scatters by 2.2% and the correlation by 0.03. */
    @Test
    void noiseIsDrawnAfreshForEachMessageFromTimeZero() {
        double[] errorsM =
                beacons("duration=100s; events=[{at: 0s, vehicle: a, falsify: {noise: {position: 3m}}}]").stream()
                        .mapToDouble(Sent::errorM)
                        .toArray();

        assertThat(errorsM[0]).isNotZero();
        assertThat(Math.sqrt(covariance(errorsM, 0))).isCloseTo(3, withinPercentage(7));
        assertThat(covariance(errorsM, 1) / 9).isCloseTo(0, within(0.1));
    }

    /** The first follower's gap shrinks by 2 xi 3 m/s / omega = 30 m, and the others' by c1 3 m/s / omega = 7.5 m. */
    @Test
    void aLeaderThatOverstatesItsSpeedDrawsPathCaccInByWhatTheLawPredicts() {
        Results run = local(LIAR, "duration=100s; record.period=10s; defaults.controller.gap=40m");

        assertThat(run.at("v2", 100).number("gap_m")).isCloseTo(10, within(0.01));
        assertThat(List.of("v3", "v4", "v5"))
                .allSatisfy(id -> assertThat(run.at(id, 100).number("gap_m")).isCloseTo(32.5, within(0.01)));
    }

    /** With no lag it closes by 30 m (1 - (1 + omega t) exp(-omega t)), which is 5 m after 3.655 s, at 2.112 m/s. */
    @Test
    void atFiveMetresItCrashesWhenAndAsFastAsTheLawPredictsUnlessItIsGuarded() {
        Collision crash = inMemory(LIAR, "defaults.lag=0s").firstCollisions().get(0);

        assertThat(crash.timeS()).isCloseTo(5 + 3.655, within(0.02));
        assertThat(crash.impactSpeedMps()).isCloseTo(2.112, within(0.01));
        assertThat(inMemory(LIAR, "defaults.guard=true").collisions()).isZero();
    }

    @Test
    void theGuardDoesNotTrustAMessageThatPutsItsPredecessorBeyondTheSensors() {
        Summary run = inMemory(
                Scenarios.of(
                        PAIR,
                        "duration=30s; sensors.range=30m; vehicles.a.controller=cruise; vehicles.a.speed=0; vehicles.a.position=300m",
                        "vehicles.b.guard=true; vehicles.b.controller={type: cruise, speed: 30}; events=[{at: 0s, vehicle: a, falsify: {offset: {position: 1km}}}]"),
                frame -> {});

        assertThat(run.minGapM()).isBetween(0.45, 0.55);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{constant: {speed: 0}}",
                "{frozen: true}",
                "{replay: 2s}",
                "{noise: {position: 3, speed: 9, lateral: 1}}"
            })
    void plannersRunOnFalsifiedPlansAndDriveOtherwise(String lie) {
        String keys = "duration=4s; tick=50ms";

        assertThat(inMemory("curved-platoon", keys, "events=[{at: 1s, vehicle: '*', falsify: " + lie + "}]")
                        .digest())
                .isNotEqualTo(inMemory("curved-platoon", keys).digest());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "events.1.falsify={}                          | it changes nothing",
                "events.1.falsify={offset: {}}                | it names no value",
                "events.1.falsify={frozen: true, replay: 1s}  | either frozen or replayed",
                "events.1.falsify={replay: 601s}              | 600s at most",
                "events.1.falsify={constant: {speed: -1}}     | below zero",
                "events.1.falsify={noise: {position: -1}}     | below zero",
                "vehicles.v1.radio=none                       | sends nothing",
                "events.1.vehicle=v9                          | no vehicle"
            })
    void aLieThatCannotBeToldIsRefused(String setting, String complaint) {
        assertThat(Scenarios.refusal(() -> Scenarios.named(LIAR, setting))).contains(complaint);
    }
}
