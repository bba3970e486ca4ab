package v2x.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.awaitility.Awaitility;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import v2x.emulator.MergeReference;
import v2x.testing.Results;

/** Runs with a process for each node, on the embedded broker. */
class ProcessesIT extends ProcessTest {
    private static final String ENDLESS = "--set duration=10h";

    @Test
    void theMergeRunsInFourteenProcessesThroughALinkAndLeavesNoneBehind() throws IOException {
        Path link = Files.createSymbolicLink(scratch.resolve("link"), Started.ROOT.resolve("v2x"));
        Started v2x = closing(Started.of(scratch, link.toString(), "run", "mlt-merge"));
        Started.until("all processes", () -> v2x.children().size() == 14 || !v2x.alive());
        List<ProcessHandle> children = v2x.children();

        String out = v2x.succeeds();

        assertThat(out).contains("13 nodes in 13 processes", "No collision");
        assertThat(v2x.err()).isEmpty();
        assertThat(children).hasSize(14).noneMatch(Started::running);
        var run = new Results(
                scratch.resolve(out.substring(out.indexOf("runs/")).strip()).getParent());
        MergeReference.assertMatches(run, "equal", 0.5, 0.2);
        assertThat(run.digest()).isEqualTo(local("mlt-merge", "").digest());
        assertThat(run.folder().resolve("logs").toFile().list())
                .hasSize(15)
                .contains("vehicle-m1.log", "rsu-rsu.log", "monitor.log", "conductor.log");
    }

    @Test
    void theDigestSurvivesPackingAndAFrozenHost() {
        Launched run = run("mlt-merge", ROUGH + " --processes 3").underWay();
        long frozen = run.process().child("--share 2").pid();

        Started.signal(scratch, "STOP", frozen);
        Awaitility.await("a run that waits").during(Duration.ofSeconds(2)).until(run.process()::alive);
        Started.signal(scratch, "CONT", frozen);

        assertThat(run.finished().digest()).isEqualTo(local("mlt-merge", ROUGH).digest());
    }

    @Test
    void handoversAndTheBackhaulCrossTheBroker() {
        String options = "--set duration=15s --loss 20% --set backhaul.loss=20%";
        Results apart = run("handover", options + " --processes 3").finished();
        Results together = local("handover", options);

        assertThat(apart.digest()).isEqualTo(together.digest());
        assertThat(apart.text("handovers.csv")).contains("v1,west,middle").isEqualTo(together.text("handovers.csv"));
    }

    @Test
    void oddIdsAndALargeTraceCrossTheBrokerInAnyLocale() {
        file(
                "long.csv",
                "time_s,speed_mps\n"
                        + IntStream.range(0, 60_000)
                                .mapToObj(i -> i + ",20.25\n")
                                .collect(Collectors.joining()));
        String scenario = file("odd.yaml", """
                duration: 3s
                defaults: {speed: 20, controller: mlt-linear}
                vehicles: [{id: 車.1, position: 60, controller: {type: trace, file: long.csv}}, {id: a.b, position: 30}, {id: A.B}]
                """);
        Path folder = scratch.resolve("odd");

        closing(Started.v2x(
                        scratch,
                        Map.of("LC_ALL", "C", "JDK_JAVA_OPTIONS", "-Duser.language=tr -Duser.country=TR"),
                        "run",
                        scenario,
                        "--out",
                        folder.toString()))
                .succeeds();

        assertThat(new Results(folder).text("trajectories.csv"))
                .isEqualTo(local(scenario, "").text("trajectories.csv"));
    }

    @ParameterizedTest
    @CsvSource({"--id m2, vehicle m2, vehicle-m2.log", "MonitorMain, monitor, monitor.log"})
    void aKilledProcessEndsTheRunAndIsNamed(String victim, String name, String log) {
        Launched run = run(SMALL, ENDLESS).underWay();
        List<ProcessHandle> children = run.process().children();

        run.process().child(victim).destroyForcibly();

        assertThat(run.process().status()).isEqualTo(3);
        assertThat(run.process().err()).contains(name + " (process", "signal 9", log);
        assertThat(run.results().status()).isEqualTo("failed");
        assertThat(children).noneMatch(Started::running);
    }

    /** SIGTERM takes the same path as SIGINT, which a test's process may have been told to ignore. */
    @ParameterizedTest
    @ValueSource(strings = {"processes", "local"})
    void anInterruptedRunLeavesReadableResults(String mode) {
        Launched run = run(SMALL, "--set duration=1000h --mode " + mode);
        Started.until("some rows", () -> run.results().text("trajectories.csv").length() > 1000);
        List<ProcessHandle> children = run.process().children();

        children.forEach(ProcessHandle::destroy);
        Started.signal(scratch, "TERM", run.process().pid());

        assertThat(run.process().status()).isEqualTo(130);
        assertThat(run.results().status()).isEqualTo("interrupted");
        assertThat(run.results().track("m1"))
                .hasSize((int) Math.round(run.results().figure("/simulated_s") * 10) + 1);
        assertThat(run.results().text("report.html")).contains("did not finish");
        assertThat(children).noneMatch(Started::running);
    }

    @Test
    void theProcessesEndByThemselvesWhenTheConductorIsKilled() {
        Launched run = run(SMALL, ENDLESS).underWay();
        List<ProcessHandle> children = run.process().children();

        Started.signal(scratch, "KILL", run.process().pid());

        assertThat(children).hasSize(6);
        Started.until("the orphans' end", () -> children.stream().noneMatch(Started::running));
        assertThat(run.results().summary().get("cause").asText()).contains("conductor has gone");
    }

    @Test
    void anUnreachableBrokerIsNamed() {
        String url = "mqtt://127.0.0.1:" + Mosquitto.freePort();
        Launched run = run(SMALL, "--broker " + url);

        assertThat(run.process().status()).isEqualTo(3);
        assertThat(run.process().err()).contains("cannot reach the broker at " + url);
    }
}
