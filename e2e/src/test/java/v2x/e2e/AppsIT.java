package v2x.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import v2x.testing.Needs;
import v2x.testing.Results;

class AppsIT extends ProcessTest {
    private static final Path EXAMPLE = Started.ROOT.resolve("examples/apps");

    /** Starts one of Mosquitto's clients with the settings that the run prints for a node. */
    private Started client(Started run, String node, String program, String flags) {
        Pattern line = Pattern.compile("NODE=" + node + " .*PORT=(\\d+) .*PASSWORD=(\\w+)\\R");
        Started.until(
                "the endpoints", () -> !run.alive() || line.matcher(run.err()).find());
        Matcher printed = line.matcher(run.err());
        assertThat(printed.find()).as(run.err()).isTrue();
        var command = new ArrayList<>(List.of(
                Needs.program(program),
                "-h",
                "127.0.0.1",
                "-p",
                printed.group(1),
                "-u",
                "app",
                "-P",
                printed.group(2)));
        Collections.addAll(command, flags.split(" "));
        return closing(Started.of(scratch, command.toArray(String[]::new)));
    }

    @Test
    void mosquittosClientsTalkBetweenProcessesAndTheSavedScenarioRepeats() throws IOException {
        Files.write(scratch.resolve("payload"), new byte[] {0, -1, '\n', -61, '"'});
        Launched run = run(EXAMPLE.resolve("hazard.yaml").toString(), "--processes 2 --app-wait --set duration=2s");
        Started heard = client(run.process(), "v4", "mosquitto_sub", "-V 5 -t # -T v2x/# -F %t:%x");
        client(run.process(), "v4", "mosquitto_pub", "-r -t ready -m 1").succeeds();
        Started.until("the subscription", () -> heard.out().contains("ready"));

        client(run.process(), "v1", "mosquitto_pub", "-t hazard/warn -f payload --repeat 400");

        Results live = run.finished();
        Results.Line link = live.table("links.csv").stream()
                .filter(row -> row.text("kind").equals("app"))
                .findFirst()
                .orElseThrow();
        int delivered = (int) link.number("delivered");
        assertThat(link.number("offered")).isEqualTo(400);
        assertThat(delivered).isBetween(225, 335); // 70%, within six standard errors, as timing decides the draws
        Started.until("every delivery", () -> heard.out().lines().count() > delivered);
        assertThat(heard.out().lines().skip(1)).hasSize(delivered).containsOnly("hazard/warn:00ff0ac322");
        assertThat(live.figure("/loop_wall_s")).as("it follows the wall clock").isGreaterThan(1.9);
        assertThat(local(live.folder().resolve("scenario.yaml").toString(), "").digest())
                .isEqualTo(live.digest());
    }

    @Test
    void theExampleWarnsTheLastCar() {
        String script = EXAMPLE.resolve("hazard.py").toString();

        Started example = closing(Started.of(scratch, Python.withPaho(2), script, "--mode", "local", "--speed", "4"));

        assertThat(example.succeeds()).containsPattern("v4 at [\\d.]+ s: v1 brakes hard \\d+ m ahead");
    }
}
