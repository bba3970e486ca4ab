package v2x.emulator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import v2x.testing.Results;

/** The standard platooning experiments in the emulator, against SUMO 1.15.0, and what keeps a platoon safe. */
class PlatoonTest extends RunTest {
    private static final String PROTECTED = "defaults.guard=true; defaults.stale={timeout: 500ms, fallback: acc}";

    private static double[] numbers(String text) {
        return Stream.of(text.split(" ")).mapToDouble(Double::parseDouble).toArray();
    }

    /** From positions, since the reference keeps its pairs when cars pass through each other. */
    private static double[] leastGapsM(Results run) {
        Map<String, List<Results.Line>> tracks =
                run.table("trajectories.csv").stream().collect(Collectors.groupingBy(row -> row.text("vehicle")));
        return IntStream.rangeClosed(2, 8)
                .mapToDouble(n -> IntStream.range(0, tracks.get("v1").size())
                        .mapToDouble(row -> tracks.get("v" + (n - 1)).get(row).number("position_m")
                                - 4
                                - tracks.get("v" + n).get(row).number("position_m"))
                        .min()
                        .orElseThrow())
                .toArray();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "defaults.controller=acc | 2.11 2.17 2.23 2.31 2.40 2.51 2.64",
                "defaults.controller=path-cacc | 3.56 4.03 4.37 4.60 4.75 4.85 4.91",
                "events.1.at=5.05s | 4.33 4.15 4.44 4.64 4.78 4.87 4.92",
                "network.beacon=10ms | 4.92 4.95 4.97 4.98 4.99 4.99 4.99",
                "defaults.stale.policy=hold | 2.97 3.45 4.05 4.43 4.67 4.81 4.89",
                "defaults.controller=ploeg | 2.00 2.00 2.00 2.00 2.00 2.00 2.00",
                "defaults.controller={type: acc, time_gap: 0.3s} | 1.46 0.85 -0.58 -1.17 -1.16 -1.14 -1.11",
                "defaults.controller.feed_forward=actual | -3.01 -0.92 1.54 3.11 4.02 4.53 4.78",
                "defaults.controller={type: ploeg, feed_forward: actual} | -1.76 -3.90 -3.89 -3.86 -3.79 -3.72 -3.65"
            })
    void hardBrakingLeavesTheReferenceGaps(String setting, String gapsM) {
        Results run = local("platoon-braking", setting);

        assertThat(leastGapsM(run)).containsExactly(numbers(gapsM), within(0.2));
        assertThat(run.figure("/collisions") > 0).isEqualTo(gapsM.contains("-"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "{type: acc, time_gap: 0.3s} | 1.290 1.497 2.025 2.065",
                "acc | 1.290 0.859 0.294 0.100",
                "path-cacc | 1.290 1.333 1.322 1.304",
                "ploeg | 1.290 1.130 0.769 0.532"
            })
    void aSwayingLeaderLeavesTheReferenceAmplitudes(String law, String amplitudesMps) {
        Results run = local("platoon-sinusoid", "defaults.controller=" + law);

        double[] expectedMps = numbers(amplitudesMps);
        List<String> cars = List.of("v1", "v2", "v5", "v8");
        for (int i = 0; i < cars.size(); i++) {
            DoubleSummaryStatistics speeds = run.track(cars.get(i)).stream()
                    .skip(500)
                    .mapToDouble(row -> row.number("speed_mps"))
                    .summaryStatistics();

            assertThat((speeds.getMax() - speeds.getMin()) / 2).isCloseTo(expectedMps[i], withinPercentage(3));
        }
        assertThat(run.figure("/string_stability_ratio") > 1).isEqualTo(expectedMps[3] > expectedMps[0]);
    }

    @Test
    void aBlackoutCrashesPathCaccUnlessItIsProtected() {
        Results safe = local("platoon-blackout", PROTECTED);

        assertThat(local("platoon-blackout").figure("/collisions")).isPositive();
        assertThat(safe.figure("/collisions")).isZero();
        // The last state was sent at 4.9 s, and is too old from 5.41 s on.
        assertThat(safe.text("modes.csv")).contains("5.42,v2,fallback\n", "8.01,v1,brake\n");
    }

    @Test
    void theFallbackOpensTheGapGentlyAndHandsBackOnlyAfterTwoGoodSeconds() {
        Results run = local(
                "platoon-blackout",
                "duration=150s; platoon.size=2; defaults.stale={timeout: 500ms, fallback: acc}",
                "events=[{at: 5s, for: 55s, network: {loss: 100%}}, {at: 61s, for: 1s, network: {loss: 100%}}]");

        assertThat(run.text("modes.csv")).matches("time_s,vehicle,mode\n5.42,v2,fallback\n64(\\.01)?,v2,normal\n");
        assertThat(run.at("v2", 60).number("gap_m")).isCloseTo(2 + 1.2 * 100 / 3.6, within(1.0));
        assertThat(run.at("v2", 150).number("gap_m")).isCloseTo(5, within(0.1));
        assertThat(run.track("v2")).allMatch(row -> Math.abs(row.number("accel_mps2")) < 1.5);
    }

    @Test
    void theGuardHoldsUnderRandomLossBurstsDelayNoiseAndBraking() {
        List<String> laws = List.of(
                "path-cacc", "ploeg", "consensus", "flatbed", "acc", "mlt-linear", "bidirectional-linear", "cruise");
        for (int seed = 1; seed <= Integer.getInteger("v2x.seeds", 48); seed++) {
            var random = new SplittableRandom(seed);
            String law = laws.get(seed % laws.size());
            String scenario = String.format(
                    Locale.ROOT,
                    """
                    {duration: 25s, seed: %d, topology: all, record: {period: 5s},
                     network: {loss: {type: burst, mean: %f, length: %d}, delay: %dms, jitter: %dms},
                     sensors: {latency: %d00ms, noise: %f, speed_noise: %f},
                     platoon: {size: 5, %s speed: %f, lag: %f, max_brake: %f, guard: true, stale: {policy: %s, timeout: 500ms, fallback: %s},
                               controller: %s, leader: {max_brake: 9}},
                     events: [{at: %ds, for: %ds, vehicle: v1, brake: %f}, {at: %ds, vehicle: v3, brake: 3}, {at: %ds, for: 5s, network: {loss: 100%%}}]}
                    """,
                    seed,
                    random.nextDouble(0.95),
                    random.nextInt(20, 60),
                    random.nextInt(500),
                    random.nextInt(200),
                    random.nextInt(3),
                    random.nextDouble(0.3),
                    random.nextDouble(0.05),
                    law.equals("cruise") ? "gap: 150m, " : "",
                    random.nextDouble(5, 35),
                    random.nextDouble(0.7),
                    random.nextDouble(6, 9),
                    random.nextBoolean() ? "hold" : "extrapolate",
                    random.nextBoolean() ? "acc" : "none",
                    law.equals("cruise") ? "{type: cruise, speed: 50}" : law,
                    random.nextInt(15),
                    random.nextInt(1, 9),
                    random.nextDouble(4, 9),
                    random.nextInt(10, 40),
                    random.nextInt(15));

            assertThat(inMemory(file("random.yaml", scenario)).minGapM())
                    .as(scenario)
                    .isGreaterThan(0.4);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"mlt-merge", "mlt-merge-extreme"})
    void withNoRadioAtAllEveryVehicleStillGetsThroughTheMerge(String scenario) {
        Results run = local(
                scenario,
                "network.loss=100%; duration=300s; record.period=5s; defaults.guard=true; defaults.stale={policy: hold, fallback: acc}");

        assertThat(run.figure("/collisions")).isZero();
        assertThat(run.summary().get("vehicles"))
                .allMatch(vehicle -> vehicle.get("merge_time_s").isNumber());
    }

    @ParameterizedTest
    @ValueSource(strings = {"acc", "path-cacc", "ploeg", "consensus", "flatbed", "bidirectional-linear"})
    void theTailOfThirtyClosesAHundredMetres(String law) {
        String overrides =
                "events=[]; platoon.size=30; sensors.period=100ms; record.period=10s; defaults.controller=" + law;
        Results.Line steady = local("platoon-braking", overrides, "duration=1s").at("v30", 0);

        Results run = local(
                "platoon-braking",
                overrides,
                "duration=120s; vehicles.v30.position=" + (steady.number("position_m") - 100));

        assertThat(run.at("v30", 120).number("gap_m")).isCloseTo(steady.number("gap_m"), within(1.0));
        assertThat(run.figure("/min_gap_m")).isGreaterThan(0.8 * steady.number("gap_m"));
        assertThat(run.figure("/vehicles/v30/max_speed_mps")).isLessThanOrEqualTo(130 / 3.6);
    }
}
