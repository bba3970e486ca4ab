package v2x.emulator;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import v2x.core.scenario.Scenario;
import v2x.input.config.TypeCatalogue;
import v2x.protocol.EmuMessage;
import v2x.testing.Scenarios;

class MotionOnlyTest {
    @ParameterizedTest
    @CsvSource({
        "mlt-merge, duration=10s; network.loss=80%; network.delay=150ms",
        "mlt-merge, duration=3s; network.radio=lte-v2x",
        "eco-ramp, duration=30s; network.loss=30%"
    })
    void aRunWithoutReceptionsAndSumsMovesAsAWholeOneDoes(String name, String settings) {
        Scenario scenario = Scenarios.named(name, settings);
        var whole = new ArrayList<Object>();
        var bare = new ArrayList<Object>();

        try (var runner = new MemoryRun(TypeCatalogue.installed())) {
            runner.run(scenario, motionInto(whole), () -> false);
            runner.passFrames(
                    scenario,
                    motionInto(bare)
                            .andThen(frame -> assertThat(frame.nodes())
                                    .allMatch(node -> node.receptions().isEmpty())));
        }

        assertThat(bare).isNotEmpty().isEqualTo(whole);
    }

    private static Consumer<EmuMessage.Frame> motionInto(List<Object> motion) {
        return frame -> {
            motion.add(new ArrayList<>(frame.gaps()));
            motion.addAll(frame.collisions());
            frame.nodes()
                    .forEach(node -> motion.add(
                            node.truth() == null ? "off the road" : node.truth().state()));
        };
    }
}
