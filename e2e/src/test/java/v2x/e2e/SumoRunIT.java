package v2x.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import v2x.testing.Needs;
import v2x.testing.Results;

/** SUMO's process and folder, as the commands handle them. */
@Execution(ExecutionMode.CONCURRENT)
class SumoRunIT extends ProcessTest {
    private static final String ENDLESS = "--mode local --speed 1 --set duration=1h";

    @BeforeEach
    void needsSumo() {
        Needs.program("sumo");
    }

    private Path script(String name, String text) throws IOException {
        Path script = Files.writeString(scratch.resolve(name), text);
        assertThat(script.toFile().setExecutable(true)).isTrue();
        return script;
    }

    @Test
    void aProgramOnARulesNodesGivesOneDigestInBothModes() throws IOException {
        Path brake = script("brake", "#!/bin/sh\nwhile read -r now; do echo '{\"accel_mps2\": -1.25}'; done\n");
        String flags = "--set duration=4s --set road.nodes.1.share=100% --set road.nodes.1.alone=controller"
                + " --controller connected=" + brake;
        Results alone = local("sumo-merge", flags);
        Results spread = run("sumo-merge", flags + " --processes 1").finished();

        assertThat(spread.digest()).isEqualTo(alone.digest());
        assertThat(spread.text("trajectories.csv")).contains(",-1.25,");
        assertThat(spread.folder().resolve("sumo/sumo-console.log")).exists();
        assertThat(spread.text("report.html")).containsPattern("<div class=\"row\"><figure>.*<h2>Around the merge");
    }

    @Test
    void aSumoThatDiesFailsTheRunAndKeepsItsFiles() {
        Launched run = run("sumo-merge", ENDLESS).underWay();
        run.process().child("--remote-port").destroyForcibly();

        assertThat(run.process().status()).isEqualTo(3);
        assertThat(run.process().err()).contains("SUMO was killed by signal 9.");
        assertThat(run.results().status()).isEqualTo("failed");
        assertThat(run.results().folder().resolve("sumo/merge.sumocfg")).exists();
    }

    @Test
    void aSumoThatHangsDoesNotOutliveAKilledRun() {
        Launched run = run("sumo-merge", ENDLESS).underWay();
        ProcessHandle sumo = run.process().child("--remote-port");
        closing(sumo::destroyForcibly);
        Started.signal(scratch, "STOP", sumo.pid());
        Started.signal(scratch, "KILL", run.process().pid());

        Started.until("the end of SUMO", () -> !Started.running(sumo));
    }

    @Test
    void aSumoThatRejectsItsInputCostsNoEarlierResults() throws IOException {
        Results earlier = local("sumo-merge", "--set duration=1s");
        Path sumo = script("picky", "#!/bin/sh\necho 'Error: no such edge.'\nexit 1\n");

        Outcome outcome =
                v2x(words("--mode local --force", "run", "sumo-merge", "--sumo=" + sumo, "--out=" + earlier.folder()));

        assertThat(outcome.status()).isEqualTo(2);
        assertThat(outcome.err()).contains("Error: no such edge.");
        assertThat(new Results(earlier.folder()).status()).isEqualTo("finished");
        assertThat(earlier.folder().resolve("sumo/merge.sumocfg")).exists();
        assertThat(earlier.folder().resolve(".sumo.part")).doesNotExist();
    }

    @Test
    void anOldSumoIsNamedWithItsVersionInASweepToo() throws IOException {
        Path sumo = script("old", "#!" + Needs.program("python3") + "\n" + """
            import socket, struct, sys
            port = int(sys.argv[sys.argv.index("--remote-port") + 1])
            client = socket.create_server(("127.0.0.1", port)).accept()[0]
            client.recv(99)
            client.sendall(struct.pack("!iBBBiBBii11s", 32, 7, 0, 0, 0, 21, 0, 20, 11, b"SUMO 1.12.0"))
            client.recv(99)
            """);

        Outcome outcome = v2x("sweep", "sumo-merge", "--seeds=1", "--sumo=" + sumo, "--out=" + newFolder());

        assertThat(outcome.status()).isEqualTo(3);
        assertThat(outcome.err()).contains("is SUMO 1.12.0, with TraCI 20, which is too old");
    }
}
