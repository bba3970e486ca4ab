package v2x.emulator;

import static java.util.Objects.requireNonNullElse;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import v2x.core.scenario.Scenario;
import v2x.monitor.metrics.Summary;
import v2x.protocol.EmuMessage;
import v2x.testing.Scenarios;

/** Random mixes, demands and channels. V2X_RANDOM_RUNS sets how many; the seed of a run replays it. */
class RandomTrafficTest {

    static IntStream seeds() {
        return IntStream.rangeClosed(1, Integer.parseInt(requireNonNullElse(System.getenv("V2X_RANDOM_RUNS"), "9")));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void nobodyCollidesAndTheRoadEmptiesOnceTheDemandEnds(int seed) {
        var random = new SplittableRandom(seed);
        String name = seed % 3 == 0 ? "eco-ramp" : "mixed-merge";
        var sets = new ArrayList<>(List.of(
                "seed=" + seed,
                "duration=1h",
                "traffic.warm_up=0s",
                "demand.cav_share=" + Math.max(0, Math.min(100, random.nextInt(-10, 120))) + "%",
                "demand.lanes.main.phases=[[150s, " + random.nextInt(200, 1900) + "veh/h]]",
                "demand.lanes.ramp.phases=[[150s, " + random.nextInt(100, name.equals("eco-ramp") ? 700 : 1300)
                        + "veh/h]]",
                "network.loss={type: burst, mean: " + random.nextInt(80) + "%, length: " + random.nextInt(4, 40) + "}",
                "network.delay=" + random.nextInt(700) + "ms",
                "network.jitter=" + random.nextInt(200) + "ms"));
        if (name.equals("eco-ramp")) {
            sets.add("demand.types=[{id: cav}, {id: human, controller: " + (random.nextBoolean() ? "idm" : "idm-plus")
                    + "}]");
        }
        Scenario scenario = Scenarios.named(name, sets.toArray(String[]::new));
        var empty = new AtomicBoolean();

        Summary summary = new MemoryRun(Scenarios.CATALOGUE)
                .run(
                        scenario,
                        frame -> empty.set(empty.get() || (frame.border() > 1500 && isEmpty(frame))),
                        empty::get);

        assertThat(summary.firstCollisions()).as("%s %s", name, sets).isEmpty();
        assertThat(empty).as("%s %s empties", name, sets).isTrue();
        assertThat(summary.traffic().counted()).isPositive().isEqualTo(summary.arrivals());
    }

    private static boolean isEmpty(EmuMessage.Frame frame) {
        return frame.nodes().stream().allMatch(node -> node.truth() == null)
                && frame.queued().stream().allMatch(length -> length == 0);
    }
}
