package v2x.e2e;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import v2x.core.message.Payload;
import v2x.testing.Results;

/** A kind of radio message from a plugin's jar. Vehicle a sends it to b, and a roadside unit relays it to c. */
@Execution(ExecutionMode.CONCURRENT)
class MessageSeamIT extends ProcessTest {
    private static final String PLUGIN = "--plugin=" + SeamPlugin.jar();

    private String scenario;

    @BeforeEach
    void writeScenario() throws IOException {
        scenario = Files.writeString(scratch.resolve("ice.yaml"), """
                        duration: 12s
                        topology: predecessor
                        rsus: [{id: rsu, type: warning-relay, to: c}]
                        defaults: {speed: 18, controller: warned}
                        vehicles:
                          - {id: a, position: 200, controller: {type: warned, warns: true}}
                          - {id: b, position: 100}
                          - {id: c, position: 0}
                        """).toString();
    }

    private Outcome attempt(String command, String setting, String flags, Path out) {
        return v2x(words(flags, command, scenario, PLUGIN, "--set", setting, "--out", out.toString()));
    }

    private Results finished(String command, String setting, String flags) {
        var results = new Results(newFolder());
        Outcome outcome = attempt(command, setting, flags, results.folder());
        assertThat(outcome.status()).as(outcome.err()).isZero();
        return results;
    }

    private static double lastSpeedMps(Results run, String vehicle) {
        List<Results.Line> rows = run.table("trajectories.csv").stream()
                .filter(row -> row.text("vehicle").equals(vehicle))
                .toList();
        return rows.get(rows.size() - 1).number("speed_mps");
    }

    @Test
    void itCrossesALossyRadioAsReadableJsonWithOneDigestInEveryMode() throws IOException {
        Mosquitto broker = closing(new Mosquitto(scratch));
        Started listener = closing(broker.subscribe("v2x/t/vehicle/a/slow-down"));

        Results apart = finished("run", "duration=12s", ROUGH + " --processes 2 --run t --broker " + broker.url());
        Results local = finished("run", "duration=12s", ROUGH + " --mode local --messages");
        Results sweep = finished("sweep", "duration=12s", ROUGH + " --seeds 1");

        assertThat(apart.digest()).isEqualTo(local.digest());
        assertThat(apart.figure("/junk")).isZero();
        assertThat(sweep.text("runs.csv")).contains(local.digest());
        // Two thirds of 18 m/s, and half of that after two hops. The speed error decays by e each second.
        assertThat(lastSpeedMps(local, "b")).isCloseTo(12, within(0.01));
        assertThat(lastSpeedMps(local, "c")).isCloseTo(6, within(0.01));
        assertThat(local.table("links.csv"))
                .filteredOn(link -> link.text("kind").equals("slow-down"))
                .allMatch(link -> link.number("lost") > 0 && link.number("delivered") > 0)
                .extracting(link -> link.text("sender") + ">" + link.text("receiver"))
                .containsExactlyInAnyOrder("a>b", "a>rsu", "rsu>c");
        assertThat(local.text("messages.csv")).contains("rsu,c,slow-down,");
        assertThat(listener.out())
                .contains("{\"sender\":\"a\",\"seq\":0,\"tick\":0,\"time_s\":0.0,\"speed_mps\":12.0,\"cause\":\"ICE\","
                        + "\"until_s\":null,\"route\":[{\"id\":\"a\",\"number\":1}]}");
    }

    @Test
    void aLinkRuleAndAnEventCanNameIt() {
        Results ruled = finished("run", "network.links=[{to: b, kind: slow-down, loss: 100%}]", "--mode local");
        Results cut = finished("run", "events=[{at: 0s, to: c, kind: slow-down, link: false}]", "--mode local");

        assertThat(List.of(lastSpeedMps(ruled, "b"), lastSpeedMps(cut, "c"))).containsOnly(18.0);
        assertThat(List.of(lastSpeedMps(ruled, "c"), lastSpeedMps(cut, "b"))).allMatch(speedMps -> speedMps < 13);
        assertThat(v2x("check", scenario, PLUGIN, "--set", "network.links=[{kind: slowdown, loss: 1%}]")
                        .err())
                .contains("Did you mean slow-down?");
    }

    @Test
    void itIsListedAndHasASchema() {
        assertThat(v2x("list", PLUGIN).out()).containsPattern("slow-down +asks those who hear it");
        assertThat(v2x("schema", "slow-down", PLUGIN).out().replaceAll("\\s", ""))
                .contains(
                        "\"cause\":{\"enum\":[\"ICE\",\"QUEUE\"]}",
                        "\"until_s\":{\"anyOf\":[{\"type\":\"number\"},{\"type\":\"null\"}]}",
                        "\"required\":[\"sender\",\"seq\",\"tick\",\"time_s\",\"speed_mps\",\"cause\",\"until_s\",\"route\"]");
    }

    @Test
    void aMessageThatCannotBeSentEndsTheRunInTheSameWordsInBothModes() {
        String toAnybody = "rsus=[{id: rsu, type: warning-relay, to: '+'}]";

        for (String mode : List.of("--mode local", "--processes 1")) {
            Outcome run = attempt("run", toAnybody, mode, newFolder());

            assertThat(run.status()).isEqualTo(3);
            assertThat(run.err())
                    .contains(
                            "rsu cannot send its slow-down message at 0.1 s: rsu/rsu/to/+/slow-down is no topic for it.")
                    .doesNotContain("\tat ");
        }
    }

    @Test
    void theReleasedTableOfKindsStillHasThePapersMessages() {
        assertThat(Payload.BY_KIND)
                .containsOnlyKeys(words("state trajectory order road broadcast unicast report assignment command gate"
                        + " app acceleration rsu-advert rsu-association rsu-order"));
        assertThat(Payload.BY_KIND.get("gate").getName()).isEqualTo("v2x.core.message.GateTime");
    }
}
