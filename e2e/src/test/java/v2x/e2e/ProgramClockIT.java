package v2x.e2e;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import v2x.testing.Results;

/** A program's own period. */
@Execution(ExecutionMode.CONCURRENT)
class ProgramClockIT extends ProgramTest {
    private static final String MLT = Python.command(Python.EXAMPLES.resolve("mlt.py"));
    private static final String FAST = set("defaults.controller={type: external, period: 10ms}");

    /** The rows of trajectories.csv at whole tenths of a second, in an order that does not depend on slots. */
    private static List<String> motion(Results run) {
        return run.text("trajectories.csv")
                .lines()
                .filter(row -> row.matches("\\d+(\\.\\d)?,.*"))
                .sorted()
                .toList();
    }

    @ParameterizedTest
    @CsvSource({
        "mlt-merge-extreme, followers, 10s",
        "mlt-merge-flow, followers, 25s",
        "demo, followers, 30s",
        "lane-change, v2, 10s"
    })
    void recordingChangesNoMotion(String scenario, String nodes, String duration) {
        // Whatever it is told, and when, moves it.
        String program = nodes + "=" + program("""
            told = sum(n['age_s'] for n in o['neighbours']) + sum(m['age_s'] + m['data'] % 3 for m in o['messages'])
            ahead = o['sensor']['ahead']
            wanted = min(15, (ahead['position_m'] - o['self']['position_m']) / 2) if ahead else 15
            say(accel_mps2=wanted - o['self']['speed_mps'] + told / 100, broadcast=o['round'])
            """);
        String flags = "--loss 30% --delay 30ms --set traffic.warm_up=0s --set duration=" + duration;

        List<String> usual = motion(drive(scenario, flags, program));

        assertThat(motion(drive(scenario, flags + " --set record.period=20ms", program)))
                .isEqualTo(usual)
                .hasSizeGreaterThan(300);
    }

    @Test
    void recordingChangesNoOrderOfARoadsideProgram() {
        String program = "rsu=" + Python.command(Python.EXAMPLES.resolve("sequencer.py"));
        String flags = "--loss 30% --set duration=30s --set traffic.warm_up=0s";

        assertThat(motion(drive("mlt-merge-flow", flags + " --set record.period=20ms", program)))
                .isEqualTo(motion(drive("mlt-merge-flow", flags, program)));
    }

    @Test
    void recordingMovesNoGreenLightOfARampMeter() {
        String program = "lead=" + program("say(accel_mps2=0)");
        // The meter admits what is left of 1,800 vehicles an hour: one every 7.23 s.
        String metered = file("metered.yaml", """
            duration: 60s
            road: {type: on-ramp, merge_from: 0m, merge_at: 200m}
            defaults: {controller: eco-guided}
            vehicles: [{id: lead, position: 300m, speed: 20}]
            demand:
              lanes:
                main: {entry: -300m, speed: 25, rate: 1302veh/h}
                ramp: {entry: -200m, speed: 10, rate: 900veh/h}
              exit: 400m
              meter: {position: -150m}
            """);

        assertThat(motion(drive(metered, "--set record.period=20ms", program)))
                .isEqualTo(motion(drive(metered, "", program)));
    }

    @Test
    void askedEveryTickThePythonLawStaysWithinTwoCentimetresOfTheBuiltInOne() {
        List<Results.Line> wanted =
                local("mlt-merge", "--loss 30% --set duration=8s").table("trajectories.csv");

        List<Results.Line> driven = drive("mlt-merge", "--loss 30% --set duration=8s " + FAST, "followers=" + MLT)
                .table("trajectories.csv");

        assertThat(driven).hasSameSizeAs(wanted);
        for (int row = 0; row < wanted.size(); row++) {
            assertThat(driven.get(row).number("position_m"))
                    .isCloseTo(wanted.get(row).number("position_m"), within(0.02));
        }
    }

    @Test
    void delaysWithinAPeriodLookAlikeWithAWarningAndDifferUnderAShorterOne() {
        String flags = "--set duration=3s --delay ";

        assertThat(attempt("mlt-merge", flags + "20ms", "followers=" + MLT).err())
                .contains("a delay of 20ms acts as one of 100ms");
        assertThat(motion(new Results(folder)))
                .isEqualTo(motion(drive("mlt-merge", flags + "80ms", "followers=" + MLT)));

        assertThat(attempt("mlt-merge", flags + "20ms " + FAST, "followers=" + MLT)
                        .err())
                .doesNotContain("acts as");
        assertThat(motion(new Results(folder)))
                .isNotEqualTo(motion(drive("mlt-merge", flags + "80ms " + FAST, "followers=" + MLT)));
    }

    @Test
    void aRelayedMessageTakesItsDelayAndOnePeriodForEachHop() {
        String relay = program("""
            heard = [m['data'] for m in o['messages']]
            first = o['vehicle'] == 'a' and o['round'] == 0
            say(accel_mps2=0, broadcast='brake' if first or heard else None, log={'heard': 1} if heard else None)
            """);
        String chain = file("chain.yaml", """
            duration: 1s
            defaults: {controller: {type: external, period: 10ms}}
            vehicles: [{id: a, position: 90m}, {id: b, position: 60m}, {id: c, position: 30m}, {id: d}]
            """);

        Results run = drive(chain, "--delay 20ms", "*=" + relay);

        assertThat(run.table("log.csv").stream().map(row -> row.text("vehicle") + " " + row.text("time_s")))
                .containsExactly("b 0.03", "c 0.06", "d 0.09");
    }
}
