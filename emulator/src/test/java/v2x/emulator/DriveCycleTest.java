package v2x.emulator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import v2x.testing.Needs;
import v2x.testing.Results;

class DriveCycleTest extends RunTest {
    private Results platoonFollowing(String trace, int cycleS) {
        String followers = IntStream.range(1, 30)
                .mapToObj(i -> "  - {id: v" + i + ", position: " + -9.5 * i + "}\n")
                .collect(Collectors.joining());
        Results run = local(file("cycle.yaml", """
                duration: %ds
                network: {loss: 20%%}
                record: {period: 1s}
                defaults: {guard: true, controller: mlt-linear}
                vehicles:
                  - {id: v0, controller: {type: trace, file: '%s'}}
                %s""".formatted(cycleS + 90, trace, followers)));

        assertThat(run.figure("/collisions")).isZero();
        assertThat(run.summary().get("vehicles")).hasSize(30).allSatisfy(vehicle -> {
            assertThat(vehicle.get("min_speed_mps").asDouble()).isNotNegative();
            assertThat(vehicle.get("distance_m").asDouble())
                    .isGreaterThanOrEqualTo(run.figure("/vehicles/v0/distance_m"));
        });
        return run;
    }

    @Test
    void aPlatoonFollowsAStopAndGoCycleAndTheSavedRunCarriesItsTrace() throws IOException {
        String trace = file("stop and go.csv", "time_s,speed_mps\n0,0\n10,20\n20,20\n25,0\n30,0\n40,15\n45,0\n");
        Results run = platoonFollowing("stop and go.csv", 45);
        Files.delete(Path.of(trace));

        assertThat(run.figure("/vehicles/v0/distance_m")).isCloseTo(100 + 200 + 50 + 75 + 37.5, within(0.01));
        assertThat(local(run.folder().toString()).digest()).isEqualTo(run.digest());
    }

    @ParameterizedTest
    @CsvSource({"fastsim_hwfet.csv, 765, 16506.8", "fastsim_us06.csv, 600, 12887.6"})
    void aPlatoonFollowsTheEpaCycles(String name, int cycleS, double distanceM) {
        Results run = platoonFollowing(Needs.published("speed/" + name).toString(), cycleS);

        assertThat(run.figure("/vehicles/v0/distance_m")).isCloseTo(distanceM, withinPercentage(0.2));
    }
}
