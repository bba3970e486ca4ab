package v2x.e2e;

import static java.util.stream.Collectors.groupingBy;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import v2x.testing.Results;

/** Real Python programs on pipes, in local mode. */
class LocalControllerIT extends ProgramTest {
    @Test
    void theLawInPythonDrivesTheMergeAsTheBuiltInLawDoes() {
        Results builtIn = local("mlt-merge", "--loss 30%");
        Results packaged =
                drive("mlt-merge", "--loss 30%", "followers=" + Python.command(Python.EXAMPLES.resolve("mlt.py")));
        Results plain = drive(
                "mlt-merge", "--loss 30%", "followers=" + Python.command(Python.EXAMPLES.resolve("mlt_stdlib.py")));

        assertThat(plain.digest()).isEqualTo(packaged.digest()).isNotEqualTo(builtIn.digest());
        List<Results.Line> wanted = builtIn.table("trajectories.csv");
        List<Results.Line> driven = packaged.table("trajectories.csv");
        assertThat(driven).hasSize(12 * 801);
        for (int row = 0; row < wanted.size(); row++) {
            assertThat(driven.get(row).number("position_m"))
                    .isCloseTo(wanted.get(row).number("position_m"), within(1.0));
            assertThat(driven.get(row).number("speed_mps"))
                    .isCloseTo(wanted.get(row).number("speed_mps"), within(0.5));
        }
    }

    @Test
    void anObservationHoldsExactlyWhatTheChannelDelivered() {
        Results run = drive(
                "mlt-merge",
                "--loss 50% --delay 150ms --jitter 140ms --messages --set duration=6s",
                "*="
                        + program("sys.stderr.write(line)\n"
                                + "say(accel_mps2=o['round'] % 3 - 1, broadcast={'of': o['round']})"));
        Map<String, List<Results.Line>> delivered = run.table("messages.csv").stream()
                .filter(row -> row.text("outcome").equals("delivered"))
                .collect(groupingBy(row -> row.text("sender") + ">" + row.text("receiver") + " " + row.text("kind")));
        Map<String, List<Results.Line>> tracks =
                run.table("trajectories.csv").stream().collect(groupingBy(row -> row.text("vehicle")));

        int stale = 0;
        int broadcasts = 0;
        for (JsonNode now : observations(run)) {
            double timeS = now.get("time_s").asDouble();
            for (JsonNode neighbour : now.get("neighbours")) {
                String link =
                        neighbour.get("id").asText() + ">" + now.get("vehicle").asText();
                // Every vehicle knows its row's states at time zero.
                long newest = sentRounds(delivered.get(link + " state"), -1, timeS).stream()
                        .max(Long::compare)
                        .orElse(0L);
                Results.Line sent = tracks.get(neighbour.get("id").asText()).get((int) newest);
                assertThat(neighbour.get("age_s").asDouble()).isCloseTo(timeS - sent.number("time_s"), within(1e-9));
                for (String field : List.of("position_m", "speed_mps", "accel_mps2")) {
                    assertThat(neighbour.get(field).asDouble()).isCloseTo(sent.number(field), within(1e-6));
                }
                stale += neighbour.get("age_s").asDouble() > 0.5 ? 1 : 0;

                // A broadcast leaves at the end of the round that asked for it.
                List<Long> heard = now.get("messages")
                        .valueStream()
                        .filter(message -> message.get("sender").equals(neighbour.get("id")))
                        .map(message -> message.at("/data/of").asLong() + 1)
                        .toList();
                assertThat(heard)
                        .containsExactlyInAnyOrderElementsOf(
                                sentRounds(delivered.get(link + " broadcast"), timeS - 0.1, timeS));
                broadcasts += heard.size();
            }
        }
        assertThat(stale).isGreaterThan(50);
        assertThat(broadcasts).isGreaterThan(300);
    }

    /** The rounds in which those messages were sent that arrived after one time and by another. */
    private static List<Long> sentRounds(List<Results.Line> messages, double afterS, double byS) {
        var rounds = new ArrayList<Long>();
        for (Results.Line message : messages == null ? List.<Results.Line>of() : messages) {
            double arrivalS = message.number("sent_s") + message.number("delay_ms") / 1000 - 1e-10;
            if (arrivalS > afterS && arrivalS <= byS) {
                rounds.add(Math.round(message.number("sent_s") * 10));
            }
        }
        return rounds;
    }

    static Stream<Arguments> faults() {
        return Stream.of(
                Arguments.of("1 / 0", "ended with status 1", "ZeroDivisionError"),
                Arguments.of("sys.exit(0)", "ended with status 0", "last words"),
                Arguments.of("time.sleep(600)", "gave no answer for 2s", "last words"),
                Arguments.of("os.close(1); time.sleep(600)", "closed its standard output", "last words"),
                Arguments.of("say(accel_mps2=float('nan'))", "accel_mps2 must be a finite number", "NaN"),
                Arguments.of("say(accel_mps2='fast')", "accel_mps2 must be a finite number", "last words"),
                Arguments.of("say(accel=1)", "Did you mean accel_mps2?", "last words"),
                Arguments.of("say()", "it has no accel_mps2", "last words"),
                Arguments.of("say(accel_mps2=0, round=4)", "round 5 of car was next", "last words"),
                Arguments.of("say(accel_mps2=0, log={'a,b': 1})", "a name in log", "last words"),
                Arguments.of("say(accel_mps2=0, broadcast='x' * 300000)", "255 KB at most", "last words"),
                Arguments.of("print('step 5')", "answered step 5, but a command is one JSON object", "last words"),
                Arguments.of("while True: os.write(1, b'x' * 65536)", "answered xxx", "last words"));
    }

    @ParameterizedTest
    @MethodSource("faults")
    void aFaultEndsTheRunWithTheControllersNameAndItsOwnOutput(String fault, String diagnosis, String evidence) {
        String command = program(
                "if o['round'] < 5: say(accel_mps2=0); continue\nprint('last words', os.getpid(), file=sys.stderr)\n"
                        + fault);

        Outcome outcome = attempt(
                file("pair.yaml", PAIR),
                "--controller-timeout " + (fault.startsWith("time") ? "2s" : "1min"),
                "car=" + command);

        assertThat(outcome.status()).isEqualTo(3);
        assertThat(outcome.err())
                .contains("at 0.5 s the controller of car (" + command + ")", diagnosis, evidence, "last words");
        assertThat(new Results(folder).status()).isEqualTo("failed");
        long pid = Long.parseLong(outcome.err().replaceFirst("(?s).*last words (\\d+).*", "$1"));
        Started.until(
                "the program's end",
                () -> ProcessHandle.of(pid).filter(Started::running).isEmpty());
    }

    @Test
    void aProgramThatIsNoControllerIsToldFromOneThatMerelyPrintsAsItStarts() {
        Outcome outcome = attempt(file("pair.yaml", PAIR), "", "car=" + program("print('hello'); say(accel_mps2=0)"));

        assertThat(outcome.err()).contains("at 0 s the controller of car", "answered hello, but");
    }

    @Test
    void aClassThatHangsIsShownWhereAndForWhichVehicle() {
        String script = file("hang.py", """
            import v2x
            class Hang(v2x.Controller):
                def step(self, now):
                    while now.vehicle == "car": pass
                    return 0
            v2x.serve(Hang)
            """);

        Outcome outcome = attempt(file("pair.yaml", PAIR), "--controller-timeout 3s", "*=" + Python.command(script));

        assertThat(outcome.err()).contains("the controller of car", "no answer for 3s", "hang.py\", line 4 in step");
    }

    @Test
    void paramsKeepTheirTypesThroughFlagsAndTheSavedScenario() {
        String scenario = file("params.yaml", """
            duration: 100ms
            params: {gain: 1, label: "007", Rate: 1e-3, fast: true, table: [1, 2.5, {type: x}], note: 5m, name: Zoë}
            vehicles:
              - {id: a, position: 60m, controller: {type: external, program: mine}}
              - {id: b, position: 30m, controller: {type: external, program: mine, params: {own: {type: y}, gain: 3}}}
              - {id: c, position: 0m, controller: {type: external, program: mine, params: {own: {type: y}, more: "2"}}}
            """);
        String flag = "mine=" + program("sys.stderr.write(line)\nsay(accel_mps2=0)");

        Results first = drive(scenario, "--set params.gain=0.25", flag);
        Results again = drive(first.folder().toString(), "", flag);

        String shared =
                "\"label\":\"007\",\"Rate\":0.001,\"fast\":true,\"table\":[1,2.5,{\"type\":\"x\"}],\"note\":\"5m\",\"name\":\"Zoë\"";
        for (Results run : List.of(first, again)) {
            assertThat(observations(run).stream().map(now -> now.get("params")))
                    .containsExactly(
                            Results.json("{" + shared + ",\"gain\":0.25}"),
                            Results.json("{" + shared + ",\"gain\":3,\"own\":{\"type\":\"y\"}}"),
                            Results.json("{" + shared + ",\"gain\":0.25,\"own\":{\"type\":\"y\"},\"more\":\"2\"}"));
        }
    }

    @Test
    void aCommandIsHeldUnderTheVehiclesLimitsAndGuard() {
        String scenario = file("pair.yaml", PAIR);
        String flatOut = "car=" + program("say(accel_mps2=100)");

        Results unguarded = drive(scenario, "--set duration=10s", flatOut);
        Results guarded = drive(scenario, "--set duration=10s --set defaults.guard=true", flatOut);

        assertThat(unguarded.at("car", 2).number("speed_mps")).isCloseTo(20 + 4 * 2, within(1e-6));
        assertThat(unguarded.figure("/collisions")).isEqualTo(1);
        assertThat(guarded.figure("/collisions")).isZero();
    }

    @ParameterizedTest
    @ValueSource(strings = {"straight", "{type: ring, length: 250m}"})
    void theSensorKeepsReportingTheVehicleThatAProgramHasDrivenThrough(String road) {
        Results run = drive(
                file("pair.yaml", PAIR + "road: " + road + "\n"),
                "--set duration=7s",
                "car="
                        + program(
                                "say(accel_mps2=4, log={'lead_m': o['sensor']['ahead']['position_m'] - o['self']['position_m']})"),
                "lead="
                        + program(
                                "say(accel_mps2=0, log={'sees': (o['sensor']['ahead'] or {'position_m': 1e9})['position_m'] - o['self']['position_m']})"));

        assertThat(run.figure("/collisions")).isEqualTo(1);
        // It gains 2 t² on a start of 40 m, and is last asked at 6.9 s.
        assertThat(run.figure("/metrics/log.lead_m.last/value")).isCloseTo(40 - 2 * 6.9 * 6.9, within(1e-6));
        assertThat(run.figure("/metrics/log.sees.min/value")).isNotNegative();
    }

    @Test
    void aProgramSteersAndLogs() {
        Results run = drive(
                file("pair.yaml", PAIR),
                "",
                "car="
                        + program("say(accel_mps2=0, curvature_per_m=0.001, log={'tiny': 1e-9 * o['round'], 'none':"
                                + " None})"));

        // 40 m along a circle of 1000 m.
        assertThat(run.at("car", 2).number("offset_m")).isCloseTo(1000 * (1 - Math.cos(0.04)), within(1e-5));
        assertThat(run.table("log.csv")).hasSize(30);
        assertThat(run.text("log.csv")).startsWith("time_s,vehicle,name,value\n0,car,tiny,0.0\n0.1,car,tiny,1.0E-9\n");
    }

    @Test
    void theLaterOfTwoFlagsHasAVehicleAndBothAreRecordedWithTheirFiles() {
        String slow = program("say(accel_mps2=-1)");
        Results run = drive(file("pair.yaml", PAIR), "", "*=" + slow, "c?r=" + program("say(accel_mps2=-2)"));

        assertThat(run.at("lead", 1).number("accel_mps2")).isEqualTo(-1);
        assertThat(run.at("car", 1).number("accel_mps2")).isEqualTo(-2);
        JsonNode record = Results.json(run.text("controllers.json")).at("/controllers/0");
        assertThat(record.get("command").asText()).isEqualTo(slow);
        Path script = scratch.resolve("program 1.py");
        String hash = "import hashlib, sys; print(hashlib.sha256(open(sys.argv[1], 'rb').read()).hexdigest())";
        assertThat(record.get("files").get(script.toString()).asText())
                .isEqualTo(Started.of(scratch, Python.any(), "-c", hash, script.toString())
                        .succeeds()
                        .strip());
    }

    @Test
    void anExternalRsuOrdersTheVehiclesAndBroadcastsToThem() {
        String scenario = file("rsu.yaml", PAIR + "rsus: [{id: post, type: sequencer, position: 500m}]\n");

        Results run = drive(
                scenario,
                "",
                "post=" + program("say(order=[n['id'] for n in reversed(o['neighbours'])], broadcast=o['time_s'])"),
                "*=" + program("sys.stderr.write(line)\nsay(accel_mps2=0)"));

        List<JsonNode> ofLead = observations(run).stream()
                .filter(now -> now.get("vehicle").asText().equals("lead"))
                .toList();
        assertThat(ofLead.get(0).get("listens_to")).isEmpty();
        assertThat(ofLead.get(1).get("listens_to").toString()).isEqualTo("[\"car\"]");
        assertThat(ofLead.stream()
                        .flatMap(now -> now.get("messages").valueStream())
                        .map(message -> message.get("data").asDouble()))
                .containsExactly(0.0, 1.0, 2.0);
    }

    @Test
    void aPlannersTrajectoryReachesTheClassThatFollowsIt() {
        String script = file("follow.py", """
            import v2x
            class Follow(v2x.Controller):
                def step(self, now):
                    plans = [each.trajectory.plan for each in now.ahead if each.trajectory]
                    return v2x.Command(0, log={"pace": plan[0].pace_s_per_m for plan in plans if plan})
            v2x.serve(Follow)
            """);

        Results run = drive("curved-platoon", "--set duration=1s", "followers=" + Python.command(script));

        assertThat(run.table("log.csv"))
                .isNotEmpty()
                .allMatch(row -> row.number("value") > 0.01 && row.number("value") < 1);
    }

    @Test
    void everyArrivingVehicleGetsAFreshInstanceAndStrayPrintsDoNoHarm() {
        String scenario = file("demand.yaml", """
            duration: 30s
            demand: {exit: 200m, lanes: {main: {arrivals: [0s, 10s, 20s]}}}
            defaults: {controller: cruise}
            """);
        String script = file("count.py", """
            print("before the import", end="")
            import os, v2x
            print("before serving")
            class Count(v2x.Controller):
                steps = 0
                def step(self, now):
                    self.steps += 1
                    print("stray"); os.write(1, b"from C\\n")
                    return v2x.Command(0, log={"steps": self.steps})
            v2x.serve(Count)
            """);

        Results run = drive(scenario, "", "car=" + Python.command(script));

        assertThat(run.table("log.csv").stream()
                        .filter(row -> row.number("value") == 1)
                        .map(row -> row.text("vehicle")))
                .containsExactly("main-1", "main-2", "main-3");
        // The vehicles that have left count in the run's figures too.
        assertThat(run.figure("/metrics/log.steps.mean/value"))
                .isCloseTo(
                        run.table("log.csv").stream()
                                .mapToDouble(row -> row.number("value"))
                                .average()
                                .orElseThrow(),
                        within(1e-9));
        assertThat(run.text("logs/controller.log")).contains("before the import", "before serving", "stray", "from C");
    }
}
