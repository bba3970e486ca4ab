package v2x.e2e;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.net.ConnectException;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import v2x.testing.Results;

/** What the page's server allows and refuses, and what it costs a run. */
@Execution(ExecutionMode.CONCURRENT)
class PageServerIT extends ProcessTest {
    private static final String WATCH = "--mode local --watch --port 0";
    private static final String PAUSE = "{\"action\": \"pause\"}";
    private static final String[] UNPACED = {"{'action': 'speed'}", "{'action': 'resume'}"};

    @Test
    void itGuardsItsControlsAndFilesAndRestartsIntoANewFolder() throws IOException {
        Launched run = run(SMALL, WATCH);
        Site site = Site.of(run.process()).awaits("paused");

        assertThat(site.address().getHost()).isEqualTo("127.0.0.1");
        assertThatThrownBy(() -> new Socket("127.0.0.2", site.address().getPort()).close())
                .as("a server on every address would answer here")
                .isInstanceOf(ConnectException.class);
        assertThat(site.ask("GET /state", "", "Host: rebound.example").status()).isEqualTo(403);
        assertThat(site.ask("POST /control", PAUSE, site.host()).status()).isEqualTo(403);
        assertThat(site.ask("POST /control", PAUSE, site.host(), site.bearer() + "0")
                        .status())
                .isEqualTo(403);
        for (String origin : new String[] {"http://other.example", "null", "http://127.0.0.1:1"}) {
            assertThat(site.ask("POST /control", PAUSE, site.host(), site.bearer(), "Origin: " + origin)
                            .status())
                    .isEqualTo(403);
        }
        assertThat(site.get("/state").body())
                .contains("\"maySteer\":false")
                .doesNotContain(site.address().getQuery().substring(6));
        Map.of(
                        "{'action': 'los'}", "Did you mean loss?",
                        "{'action': 'loss', 'value': 30}", "from 0 to 1",
                        "{'action': 'brake', 'vehicle': 'nobody'}", "on the road",
                        "{'action': 'background', 'value': 100}", "no radio with background stations",
                        "pause", "no command")
                .forEach((command, complaint) -> assertThat(site.post(command))
                        .matches(reply -> reply.status() == 400 && reply.body().contains(complaint), complaint));

        Path folder = run.results().folder();
        Files.createSymbolicLink(folder.resolve("messages.csv"), Path.of(file("secret.txt", "secret")));
        assertThat(site.get("/files/scenario.yaml").body())
                .isEqualTo(run.results().text("scenario.yaml"));
        for (String path : new String[] {
            "/files/../secret.txt",
            "/files/..%2fsecret.txt",
            "/files/" + scratch + "/secret.txt",
            "/files/messages.csv",
            "/files/logs",
            "/../HttpRoutes.class",
            "/../../../results/report/report.js"
        }) {
            assertThat(site.get(path).status()).as(path).isEqualTo(404);
        }
        Outcome second = v2x(
                "replay",
                local(SMALL, "").folder().toString(),
                "--port",
                "" + site.address().getPort());
        assertThat(second.status()).isEqualTo(2);
        assertThat(second.err()).contains("Address already in use", "--port");

        site.order("{'action': 'loss', 'value': 0.5}", "{'action': 'step'}", "{'action': 'restart'}");
        var again = new Results(folder.resolveSibling(folder.getFileName() + "-2"));
        Started.until("the second run", () -> again.text("trajectories.csv").startsWith("time_s"));
        site.awaits("paused").order(UNPACED);
        site.awaits("finished");
        assertThat(run.results().status()).isEqualTo("interrupted");
        assertThat(run.results().text("scenario.yaml")).contains("loss: 50%");
        assertThat(again.digest()).isEqualTo(local(SMALL, "").digest());
        assertThat(site.metric("messages_delivered_total")).isEqualTo(again.figure("/messages/delivered"));
        assertThat(site.post(PAUSE).body()).contains("the run is over");
    }

    @Test
    void theFirstControlMakesNoHostLoadATypeAndCtrlCLeavesARunThatRepeats() throws IOException {
        Path folder = newFolder();
        Path logs = Files.createDirectory(scratch.resolve("classes"));
        Started run = closing(Started.v2x(
                scratch,
                Map.of("JAVA_TOOL_OPTIONS", "-Xlog:class+load:file=" + logs + "/%p"),
                words("--watch --port 0 --processes 1", "run", "demo", "--out", folder.toString())));
        Site site = Site.of(run).awaits("paused");
        site.order("{'action': 'step'}", "{'action': 'step'}");
        Started.until("two steps", () -> site.metric("simulated_seconds") == 0.2);
        var results = new Results(folder);
        List<String> before = typesLoadedByHost(logs, run);

        site.order("{'action': 'loss', 'value': 0.5}", "{'action': 'delay', 'value': 0.2}", "{'action': 'step'}");
        Started.until("the third step", () -> site.metric("simulated_seconds") == 0.3);
        assertThat(typesLoadedByHost(logs, run)).isNotEmpty().isEqualTo(before);

        Started.signal(scratch, "TERM", run.pid());
        assertThat(run.status()).isEqualTo(130);
        assertThat(results.text("scenario.yaml")).contains("duration: 300ms");
        assertThat(run.out()).contains("Digest: " + local(folder.toString(), "").digest());
    }

    private static List<String> typesLoadedByHost(Path logs, Started run) throws IOException {
        try (Stream<Path> files = Files.list(logs)) {
            Path host = files.filter(log -> !log.endsWith(String.valueOf(run.pid()))
                            && ProcessHandle.of(Long.parseLong(log.getFileName().toString()))
                                    .isPresent())
                    .findFirst()
                    .orElseThrow();
            return Files.readAllLines(host).stream()
                    .filter(line -> line.contains("] v2x.") && !line.contains("$$Lambda"))
                    .toList();
        }
    }

    @Test
    void aRingIsWatchedAtTenTimesItsSpeedAndSoInOneJvm() {
        Launched run = run("ring-jam", "--watch --port 0");
        Site site = Site.of(run.process()).awaits("paused");

        assertThat(site.json("/state").at("/standing/speed").asDouble()).isEqualTo(10);
        assertThat(run.results().summary().get("mode").asText()).isEqualTo("local");
        assertThat(run.process().err()).contains("add --mode processes");
    }

    @Test
    void browsersThatNeverReadCostARunOfFiveHundredVehiclesNothing() throws IOException {
        String scenario = file("crowd.yaml", "{duration: 30s, platoon: {size: 500, speed: 20, controller: ploeg}}");
        Path folder = newFolder();
        // Keeping what these browsers ask for would take 2 GB, and keeping every scene 50 MB.
        Site site = Site.of(closing(Started.v2x(
                        scratch,
                        Map.of("JAVA_TOOL_OPTIONS", "-Xmx96m -XX:MaxDirectMemorySize=64m"),
                        words(WATCH, "run", scenario, "--out", folder.toString()))))
                .awaits("paused");
        site.order(UNPACED);
        Started.until("a full answer", () -> site.metric("simulated_seconds") > 3);
        for (int stalled = 0; stalled < 5; stalled++) {
            closing(site.connect())
                    .getOutputStream()
                    .write(("GET /state HTTP/1.1\r\n" + site.host() + "\r\n\r\n")
                            .repeat(200)
                            .getBytes(UTF_8));
        }
        site.awaits("finished");

        assertThat(site.metric("scene_bytes")).isBetween(1e6, 8.4e6);
        JsonNode scenes = site.json("/state").get("scenes");
        assertThat(scenes.get(scenes.size() - 1).get("timeS").asDouble()).isEqualTo(30);
        assertThat(scenes.get(0).get("cars")).hasSize(500);
    }

    @Test
    void aRunThatNobodyWatchesLoadsNoServer() {
        String loaded = closing(Started.v2x(
                        scratch,
                        Map.of("JAVA_TOOL_OPTIONS", "-verbose:class"),
                        words("run " + SMALL + " --mode local --set duration=1s")))
                .succeeds();

        assertThat(loaded.lines().filter(line -> line.contains("v2x.monitor.Monitor ")))
                .hasSize(1);
        assertThat(loaded.lines()
                        .filter(line -> line.matches(".*(io\\.vertx|monitor\\.live\\.Scene|node\\.Outlook\\$).*")))
                .isEmpty();
    }
}
