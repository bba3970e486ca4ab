package v2x.e2e;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import v2x.cli.Emulation;
import v2x.core.config.TypeName;
import v2x.core.metric.FrameView;
import v2x.core.metric.Metric;
import v2x.core.metric.MetricFigure;
import v2x.network.transport.RunFailure;
import v2x.testing.Results;

/** A metric from a plugin's jar, in every command that reads figures. */
@Execution(ExecutionMode.CONCURRENT)
class MetricSeamIT extends ProcessTest {
    private static final String SHORT = "--set duration=2s ";
    private static final String PLUGIN = "--plugin=" + SeamPlugin.jar();

    @TypeName(value = "frames", doc = "Counts frames, and fails after 1 s")
    public static final class FrameCount implements Metric {
        private int frames;

        @Override
        public void afterFrame(FrameView frame) {
            if (frame.timeS() > 1) {
                throw new AssertionError("too late");
            }
            frames++;
        }

        @Override
        public List<MetricFigure> figures() {
            return List.of(new MetricFigure("frames", "Frames", "", () -> frames, null));
        }
    }

    private static Outcome withPlugin(String command, String flags, Path out) {
        return v2x(words(SHORT + flags, command, "mlt-merge", PLUGIN, "--out", out.toString()));
    }

    private static String succeeded(Outcome outcome) {
        assertThat(outcome.status()).as(outcome.err()).isZero();
        return outcome.out();
    }

    @Test
    void itsFiguresAgreeWithTheRunsOwnInBothModesAndChangeNothingElse() {
        var local = new Results(newFolder());
        var apart = new Results(newFolder());
        succeeded(withPlugin("run", ROUGH + " --mode local", local.folder()));
        succeeded(withPlugin("run", ROUGH + " --processes 1", apart.folder()));
        Results plain = local("mlt-merge", SHORT + ROUGH);

        double drivenM = 0;
        for (JsonNode vehicle : local.summary().get("vehicles")) {
            drivenM += vehicle.get("distance_m").asDouble();
        }
        assertThat(local.figure("/metrics/driven_km/value")).isCloseTo(drivenM / 1000, within(1e-9));
        assertThat(local.figure("/metrics/unheard/value")).isPositive().isEqualTo(local.figure("/messages/lost"));
        assertThat(local.figure("/metrics/unheard/vehicles/m3"))
                .isEqualTo(local.table("links.csv").stream()
                        .filter(link -> link.text("receiver").equals("m3"))
                        .mapToDouble(link -> link.number("lost"))
                        .sum());
        assertThat(apart.summary().get("metrics")).isEqualTo(local.summary().get("metrics"));
        assertThat(local.digest()).isEqualTo(apart.digest()).isEqualTo(plain.digest());
        assertThat(local.text("scenario.yaml")).isEqualTo(plain.text("scenario.yaml"));
        assertThat(plain.summary().has("metrics")).isFalse();
    }

    @Test
    void aRunIsJudgedByItAndReportsItWithoutThePlugin() throws IOException {
        var run = new Results(newFolder());

        // Twelve vehicles at about 20 m/s drive about 480 m in 2 s.
        Outcome outcome = withPlugin(
                "run", "--mode local --require driven_km>400m --require vehicles.m3.unheard>0", run.folder());
        Files.delete(run.folder().resolve("report.html"));
        succeeded(v2x("report", run.folder().toString()));

        assertThat(outcome.status()).isEqualTo(1);
        assertThat(outcome.out()).contains("Missed: vehicles.m3.unheard > 0 (it is 0)\n");
        assertThat(run.text("report.html")).contains("<dt>Distance of the fleet (km)", "<th>Messages not heard");
    }

    @Test
    void aSweepsShardsJoinWithoutThePluginAndResumeWithIt() {
        var sweep = new Results(newFolder());
        String flags = "--vary network.loss=0%,50% --seeds 2 --require unheard<1 --plot driven_km,vehicles.m3.unheard";
        succeeded(withPlugin("sweep", flags + " --shard 0/2", sweep.folder()));
        succeeded(withPlugin("sweep", flags + " --shard 1/2", sweep.folder()));

        assertThat(succeeded(v2x("report", sweep.folder().toString())))
                .contains("Distance of the fleet (km)", "Messages not heard, m3", "2 missed unheard < 1");
        String runs = sweep.text("runs.csv");
        assertThat(sweep.table("runs.csv")).hasSize(4).allSatisfy(run -> {
            assertThat(run.number("unheard")).isEqualTo(run.number("messages.lost"));
            assertThat(run.number("vehicles.m3.unheard") > 0).isEqualTo(run.number("unheard") > 0);
        });
        assertThat(sweep.text("figures/driven_km.svg")).contains("Distance of the fleet (km)");
        assertThat(withPlugin("sweep", flags, sweep.folder()).err()).contains("resumed: 0 of 4");
        assertThat(sweep.text("runs.csv")).isEqualTo(runs);
    }

    @Test
    void theSearchesTakeARequirementOnIt() {
        String none = " --require vehicles.m2.unheard<1";

        assertThat(succeeded(withPlugin("tolerance", "--of network.loss=0%,50% --seeds 2" + none, newFolder())))
                .contains("50%", "vehicles.m2.unheard < 1");
        assertThat(succeeded(withPlugin("explain", "--loss 10%" + none, newFolder())))
                .contains("this 1 is enough", "(it is 1)");
        assertThat(succeeded(withPlugin("worst-case", "--from m1 --to m2" + none, newFolder())))
                .contains("0.1 s");
    }

    @Test
    void itIsListedAndItsNamesAreSpellChecked() {
        assertThat(succeeded(v2x("list", PLUGIN))).containsPattern("road-and-radio +The distance driven");
        assertThat(succeeded(v2x("list", "road-and-radio", PLUGIN)))
                .containsPattern("driven_km +km +Distance of the fleet")
                .contains("vehicles.ID.unheard");
        assertThat(withPlugin("sweep", "--plot drivn_km", newFolder()).err()).contains("Did you mean driven_km?");
        assertThat(v2x("run", "mlt-merge", "--require", "driven_km>1").err()).contains("--plugin");
    }

    @Test
    void aTestReadsItFromTheSummaryAndARoundCanBeOneTick() {
        Emulation second =
                Emulation.of("mlt-merge").withMetric(FrameCount.class).set("duration", "1s");

        assertThat(second.run().metrics().get("frames").value()).isEqualTo(11);
        assertThat(second.set("record.period", "10ms")
                        .run()
                        .metrics()
                        .get("frames")
                        .value())
                .isEqualTo(101);
        assertThatThrownBy(second.set("duration", "2s")::run)
                .isInstanceOf(RunFailure.class)
                .hasMessageContainingAll("the metric frames failed at 1.1 s", "too late", "MetricSeamIT.java");
    }
}
