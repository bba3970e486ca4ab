package v2x.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import v2x.cli.CommandTest;
import v2x.core.frame.Reception.Outcome;
import v2x.gateway.program.ProgramSpec;
import v2x.testing.Needs;
import v2x.testing.Results;

@Execution(ExecutionMode.CONCURRENT)
class SweepControllerIT extends CommandTest {
    private static final String SMALL = "mlt-merge-extreme";

    /** The flag for a program that holds an acceleration, unless its params give another, and logs that and the time. */
    private String holding(String name, double accelMps2) {
        String script = file("hold.py", """
            import json, sys
            for line in sys.stdin:
                o = json.loads(line)
                accel = o["params"].get("accel", float(sys.argv[1]))
                print(json.dumps({"accel_mps2": accel, "log": {"held_mps2": accel, "the time": o["time_s"]}}), flush=True)
            """);
        return "--controller=" + name + "=" + Needs.program("python3") + " " + script + " " + accelMps2;
    }

    @Test
    void oneSweepComparesLawsAndProgramsAndEachCopiedCommandRepeatsItsRun() {
        String experiment = file("laws.yaml", """
            scenario: mlt-merge-extreme
            seeds: 1
            set: {duration: 1s}
            vary:
              law:
                acc: {defaults.controller: acc}
                slow: {defaults.controller: slow}
                tuned: {defaults.controller: {type: fast, params: {accel: 0.25}}}
                mixed: {defaults.controller: {type: external, program: slow}, vehicles.m2.controller: fast}
            require: [log.held_mps2.max < 0.5]
            plot: [vehicles.m2.log.the time.last]
            """);
        Results results = new Results(newFolder());
        String[] sweep = {"sweep", experiment, "--out=" + results.folder(), holding("slow", -1), holding("fast", 1)};

        assertThat(v2x(words("--shard 1/2", sweep)).status()).isZero();
        assertThat(v2x(sweep).err()).contains("2 of 4 runs were still to do");
        assertThat(v2x("report", results.folder().toString()).status()).isZero();

        List<Results.Line> runs = results.table("runs.csv");
        assertThat(runs).extracting(run -> run.text("log.held_mps2.max")).containsExactly("", "-1", "0.25", "1");
        assertThat(runs).extracting(run -> run.text("passed")).containsExactly("false", "true", "true", "false");
        assertThat(runs.get(1).number("vehicles.m2.log.the time.last")).isEqualTo(0.9);
        assertThat(results.folder().resolve("figures/vehicles.m2.log.the-time.last.svg"))
                .isNotEmptyFile();
        List<String> commands = Pattern.compile("v2x run mlt[^<\\n]*")
                .matcher(results.text("report.html"))
                .results()
                .map(found -> found.group().replace("&lt;", "<").replace("&quot;", "\""))
                .toList();
        assertThat(commands).hasSize(4);
        for (int point = 0; point < 4; point++) {
            List<String> typed = new ProgramSpec(List.of(), commands.get(point)).words();
            Outcome again = v2x(Stream.concat(typed.stream().skip(1), Stream.of("--mode=local", "--out=" + newFolder()))
                    .toArray(String[]::new));
            assertThat(again.out()).as(again.err()).contains(runs.get(point).text("digest"));
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        sweep --vary defaults.controller=acc,mien                             | 2 | Did you mean mine?
        sweep --vary defaults.controller=acc,idm                              | 2 | names mine, which fits no vehicle
        sweep --vary defaults.controller=acc,mine --controller m9=env         | 2 | names m9, which fits no vehicle
        sweep --vary defaults.controller=acc,mine --plot log.held_mps2        | 2 | must end in .last, .mean, .min or .max
        sweep --seeds 1 --vary defaults.controller=acc,mine --plot log.hold_mps2.max | 2 | Did you mean held_mps2?
        sweep --seeds 1 --set vehicles.m2.controller=mine --plot vehicles.r1.log.held_mps2.max | 2 | but not by r1
        tolerance --seeds 1 --set defaults.controller=mine --require log.hold_mps2.min>0 | 2 | Did you mean held_mps2?
        explain --set defaults.controller=mine --require log.hold_mps2.min>0    | 2 | Did you mean held_mps2?
        worst-case --set defaults.controller=mine --require log.hold_mps2.min>0 | 2 | Did you mean held_mps2?
        run --mode local --set defaults.controller=mine --require log.hold_mps2.min>0 | 1 | Did you mean held_mps2?
        """)
    void aMisspeltNameNeverPasses(String command, int status, String message) {
        Path folder = newFolder();
        String[] parts = command.split(" ", 2);

        Outcome outcome =
                v2x(words(parts[1], parts[0], SMALL, "--set=duration=1s", "--out=" + folder, holding("mine", 1)));

        assertThat(outcome.out() + outcome.err()).contains(message);
        assertThat(outcome.status()).isEqualTo(status);
        assertThat(folder.resolve("tolerance.json")).doesNotExist();
    }

    @Test
    void aProgramThatWouldHideTheVariedLawsIsWarnedOf() {
        Outcome outcome = v2x(words(
                "--set duration=1s --seeds 1 --vary defaults.controller=acc,mlt-linear",
                "sweep",
                SMALL,
                "--out=" + newFolder(),
                holding("followers", 0)));

        assertThat(outcome.err()).contains("drives the followers at every point");
    }

    @Test
    void aRunThatFailsIsRecordedAndTheRestGoOn() {
        String script = file("picky.py", """
            import json, sys
            for line in sys.stdin:
                if json.loads(line)["seed"] == 2:
                    sys.exit("seed two is unlucky")
                print('{"accel_mps2": 0}', flush=True)
            """);
        Results results = new Results(newFolder());
        String[] command = words(
                "--set duration=1s --seeds 3",
                "sweep",
                "mlt-merge-extreme",
                "--out=" + results.folder(),
                "--controller=m2=" + Needs.program("python3") + " " + script);

        Outcome outcome = v2x(command);

        assertThat(outcome.status()).isEqualTo(3);
        assertThat(outcome.err()).contains("seed two is unlucky");
        assertThat(results.text("runs.csv").lines().skip(1).map(line -> line.split(",", -1)[1]))
                .containsExactly("finished", "failed", "finished");
        assertThat(results.text("summary.csv")).startsWith("runs,failed,").contains("\n2,1,");
        file("picky.py", "# another controller");
        assertThat(v2x(command).err()).contains("one of its files or a plugin has changed");
    }
}
