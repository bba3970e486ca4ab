package v2x.emulator;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Objects;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import v2x.core.frame.Gap;
import v2x.protocol.EmuMessage;
import v2x.testing.Scenarios;

/** Follows the script in docs/start/demo.md. */
class DemoTest extends RunTest {

    private static final int FRAMES_PER_S = 10;

    private final List<EmuMessage.Frame> frames = new ArrayList<>();

    private void perform(int seed, UnaryOperator<String> change) throws IOException {
        String script =
                Files.readString(Scenarios.ROOT.resolve("docs/start/demo.md")).split("```yaml\n|```\n$", -1)[1];
        String demo = Files.readString(Scenarios.file("demo"));
        inMemory(Scenarios.of(demo + change.apply(script), "duration=10min", "seed=" + seed), frames::add);
    }

    private Stream<EmuMessage.Frame> during(int fromS, int untilS) {
        return frames.subList(fromS * FRAMES_PER_S, untilS * FRAMES_PER_S).stream();
    }

    private DoubleSummaryStatistics gapsM(int fromS, int untilS) {
        return during(fromS, untilS)
                .flatMap(frame -> frame.gaps().stream())
                .filter(Objects::nonNull)
                .mapToDouble(Gap::gapM)
                .summaryStatistics();
    }

    private double swingMps(int vehicle, int fromS, int untilS) {
        DoubleSummaryStatistics speeds = during(fromS, untilS)
                .mapToDouble(frame -> frame.nodes().get(vehicle).truth().state().speedMps())
                .summaryStatistics();
        return speeds.getMax() - speeds.getMin();
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5, 6, 7, 8, 9, 10})
    void itIsCalmThenFailsThenRecovers(int seed) throws IOException {
        perform(seed, script -> script);

        assertThat(swingMps(7, 30, 90)).as("no loss").isLessThan(swingMps(0, 30, 90));
        assertThat(gapsM(0, 150).getMin()).as("up to 30%").isGreaterThan(15);
        assertThat(swingMps(7, 150, 210)).as("50%").isGreaterThan(2 * swingMps(0, 150, 210));
        assertThat(gapsM(210, 300).getMin()).as("60%").isNegative();
        assertThat(gapsM(360, 420).getMin()).as("extrapolating").isGreaterThan(15);
        assertThat(swingMps(7, 360, 420)).as("extrapolating").isLessThan(1.5 * swingMps(0, 360, 420));
        assertThat(gapsM(390, 600).getMin()).as("guarded").isPositive();
        assertThat(gapsM(570, 600).getMax()).as("closed up").isLessThan(30);
    }

    @Test
    void withoutTheGuardTheCutLinkEndsInACollision() throws IOException {
        perform(1, script -> script.replace("guard: on", "guard: off"));

        assertThat(during(420, 430).flatMap(frame -> frame.collisions().stream()))
                .anyMatch(collision ->
                        collision.behind().equals("v2") && collision.ahead().equals("v1"));
    }
}
