package v2x.monitor.live;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import v2x.core.scenario.Scenario;
import v2x.emulator.MemoryRun;
import v2x.emulator.RunTest;
import v2x.results.files.SavedRun;
import v2x.testing.Scenarios;

/** The scenes of whole runs, which the monitor's module cannot make by itself. */
class ScenesOfRunsTest extends RunTest {
    private static List<Scene> scenes(String name, String overrides) {
        Scenario scenario = Scenarios.named(name, overrides);
        var builder = new SceneBuilder(scenario);
        var scenes = new ArrayList<Scene>();
        new MemoryRun(Scenarios.CATALOGUE)
                .watch(scenario, frame -> Stream.ofNullable(builder.take(frame)).forEach(scenes::add), () -> false);
        return scenes;
    }

    private static List<Double> agesS(List<Scene> scenes) {
        return scenes.stream()
                .flatMap(scene -> scene.links().stream())
                .map(Scene.LinkState::ageS)
                .filter(Objects::nonNull)
                .distinct()
                .toList();
    }

    @Test
    void aPlatoonThatFollowsAGentleSwayShowsItsMeanAccelerationAndNoBrakeLights() {
        // The leader's 2 m/s at 0.3 rad/s make 0.6 m/s2. Held beacons make each follower's last tick brake hard.
        List<Scene> scenes = scenes("demo", "duration=40s");

        for (int i = 200; i < scenes.size(); i++) {
            for (int place = 0; place < 8; place++) {
                Scene.Car car = scenes.get(i).cars().get(place);
                double gainedMps =
                        car.speedMps() - scenes.get(i - 1).cars().get(place).speedMps();
                assertThat(car.accelMps2()).as("speeds have three decimals").isCloseTo(gainedMps / 0.1, within(0.011));
                assertThat(car.braking()).isFalse();
            }
        }
    }

    @Test
    void brakeLightsAreOnWhileACarBrakesLiveAndInAReplay() {
        String braking = "duration=3s; events=[{at: 1s, vehicle: v1, brake: 4m/s2, for: 1s}]; platoon.size=2";
        List<Double> litS = scenes("demo", braking).stream()
                .filter(scene -> scene.cars().get(0).braking())
                .map(Scene::timeS)
                .toList();

        assertThat(litS).hasSize(10).startsWith(1.1).endsWith(2.0);
        try (var replay = RecordedScenes.of(SavedRun.read(local("demo", braking).folder(), Scenarios.CATALOGUE))) {
            assertThat(new String(replay.between(1.45, 1.5).get(0), UTF_8))
                    .containsPattern("\"v1\"[^\\[]*\"accelMps2\":-4.0,")
                    .contains("\"braking\":true");
            assertThat(new String(replay.between(0.45, 0.5).get(0), UTF_8)).doesNotContain("\"braking\":true");
        }
    }

    @ParameterizedTest
    @CsvSource({"mixed-merge, duration=60s", "eco-ramp, duration=130s"})
    void underDemandAndWithNoLossNothingIsOlderThanABeaconPeriod(String name, String overrides) {
        assertThat(agesS(scenes(name, overrides))).isNotEmpty().allMatch(ageS -> ageS <= 0.1);
    }

    @Test
    void onlyANewNeighbourIsKnownFromOlderNewsUntilItsFirstBeaconComes() {
        List<Scene> scenes = scenes("mlt-merge-flow", "duration=70s");

        // The order's sighting is a round old, the order takes a round, and the subscription another.
        assertThat(agesS(scenes)).contains(0.1).allMatch(ageS -> ageS <= 0.3);
        assertThat(scenes.stream()
                        .flatMap(scene -> scene.links().stream())
                        .filter(link -> link.delivered() > 0 && link.ageS() != null)
                        .map(Scene.LinkState::ageS)
                        .distinct())
                .allMatch(ageS -> ageS <= 0.1);
    }

    @Test
    void whatARoadsideUnitKnowsAgesWhileItsBeaconsAreLost() {
        String outage = "duration=3s; events=[{at: 2s, network: {loss: 100%}}]";

        assertThat(agesS(scenes("mixed-merge-partial", outage)))
                .as("sent at 1.9 s")
                .contains(1.1)
                .allMatch(ageS -> ageS <= 1.1);
    }
}
