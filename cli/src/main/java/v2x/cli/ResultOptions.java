package v2x.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import v2x.core.scenario.Scenario;
import v2x.input.config.InputErrors;
import v2x.input.config.TypeCatalogue;
import v2x.input.scenario.RunFiles;
import v2x.input.scenario.ScenarioWriter;
import v2x.monitor.metrics.Summary;
import v2x.network.protocol.Ending;
import v2x.network.protocol.Status;
import v2x.network.protocol.Timekeeping;
import v2x.results.files.DecimalWriter;
import v2x.results.files.OutputFolder;
import v2x.results.files.SavedRun;
import v2x.results.files.SummaryFile;
import v2x.results.metrics.LoopTimes;
import v2x.results.report.RunReport;
import v2x.study.measure.Requirements;
import v2x.study.measure.SummaryValues;

/** Where a run's results go, and what is said about them. */
final class ResultOptions {
    @Option(
            names = "--out",
            paramLabel = "DIR",
            description = "The folder for the results; a new one under runs/ by default.")
    private @Nullable String out;

    @Option(names = "--force", description = "Replace a run that the folder already holds.")
    private boolean force;

    @Option(names = "--fail-on-collision", description = "Exit with status 1 if anything collided.")
    private boolean failOnCollision;

    @Option(
            names = "--require",
            paramLabel = "TEST",
            description = "Exit with status 1 unless the run meets this, such as 'min_gap_m > 2'. Repeatable.")
    private List<String> requirements = new ArrayList<>();

    private @Nullable Requirements required;

    boolean namesFolder() {
        return out != null;
    }

    /** That of one side of --against, which lies inside --out. */
    OutputFolder folder(Scenario scenario, String side) {
        checkRequirements(scenario);
        return out == null
                ? OutputFolder.under(Path.of("runs"), scenario.name() + "-" + side)
                : OutputFolder.forRun(
                        FlagValues.outFolder(out).resolve(side), force, () -> ScenarioWriter.files(scenario));
    }

    OutputFolder folder(Scenario scenario) {
        checkRequirements(scenario);
        return folder(scenario.name(), () -> ScenarioWriter.files(scenario));
    }

    private void checkRequirements(Scenario scenario) {
        if (!requirements.isEmpty()) {
            required = Requirements.parse(requirements);
            SummaryValues.checkVehicles(required.measures(), scenario);
        }
    }

    OutputFolder folder(String name, Supplier<Map<String, byte[]>> scenarioFiles) {
        required = requirements.isEmpty() ? null : Requirements.parse(requirements);
        return out == null
                ? OutputFolder.under(Path.of("runs"), name)
                : OutputFolder.forRun(FlagValues.outFolder(out), force, scenarioFiles);
    }

    /** Concludes a run that was conducted elsewhere, going by its folder. */
    int conclude(Path folder, Subcommand command) {
        Summary summary = SummaryFile.read(folder);
        return conclude(Ending.without(summary.status(), String.valueOf(summary.cause())), folder, command);
    }

    /** Prints how the run went, and returns the exit status. */
    int conclude(Ending ending, Path folder, Subcommand command) {
        if (ending.status() != Status.FINISHED) {
            int status = command.exitAs(ending.status(), ending.cause());
            if (ending.digest() == null) {
                command.err().println("What there is of its results is in " + folder);
            } else {
                print(SummaryFile.read(folder), command.out());
                command.out().println("Report: " + folder.resolve(RunFiles.REPORT));
                command.out().println(folder.resolve(RunFiles.SCENARIO) + " ends where the run did, and repeats it.");
            }
            return status;
        }
        Summary summary = SummaryFile.read(folder);
        print(summary, command.out());
        command.out().println("Report: " + folder.resolve(RunFiles.REPORT));
        boolean missed = required != null && !judge(required, summary, folder, command.out());
        return missed || (failOnCollision && summary.collisions() > 0) ? Main.CHECK_FAILED : 0;
    }

    private static boolean judge(Requirements required, Summary summary, Path folder, PrintWriter out) {
        required.saveIn(folder);
        // The monitor, which wrote the report, does not know the requirements.
        SavedRun run = SavedRun.read(folder, TypeCatalogue.installed());
        RunReport.write(run, Requirements.outcomeOf(run), () -> {});
        List<String> missed = required.missedBy(summary);
        out.println(missed.isEmpty() ? "Met: " + required : "Missed: " + String.join(", ", missed));
        return missed.isEmpty();
    }

    private static void print(Summary summary, PrintWriter out) {
        long processes = summary.nodes().stream()
                .map(Ending.NodeProcess::host)
                .distinct()
                .count();
        long arrivals = summary.arrivals();
        Summary.Messages messages = summary.messages();
        out.printf(
                Locale.ROOT,
                "%s: %s, %s s simulated in %.1f s%n",
                InputErrors.quote(summary.scenario()),
                arrivals > 0
                        ? Subcommand.count(arrivals, "vehicle", "vehicles") + " entered"
                        : Subcommand.count(summary.nodes().size(), "node", "nodes") + " in "
                                + Subcommand.count(processes, "process", "processes"),
                DecimalWriter.format(summary.simulatedS(), 3),
                summary.wallS());
        out.println(summary.verdict());
        if (!summary.startStateOnly().isEmpty()) {
            out.println(summary.startStateWarning());
        }
        if (arrivals > 0) {
            out.println("Traffic: " + summary.traffic().inBrief());
        }
        out.printf(
                Locale.ROOT,
                "Messages: %d sent, %d offered, %d lost (%.1f%%)%s%n",
                messages.sent(),
                messages.offered(),
                messages.lost(),
                100.0 * (double) messages.lost() / (double) Math.max(1, messages.offered()),
                summary.junk() == 0 ? "" : "; " + summary.junk() + " junk ignored");
        List<Double> loopMs = LoopTimes.NAMES.stream()
                .flatMap(name -> Stream.ofNullable(summary.metrics().get(name)))
                .flatMap(figure -> Stream.ofNullable(figure.value()))
                .toList();
        if (!loopMs.isEmpty()) {
            out.printf(
                    Locale.ROOT, "Loop time: mean %.1f ms, 99%% within %.1f ms, longest %.1f ms%n", loopMs.toArray());
        }
        if (summary.cam() != null) {
            out.println(CamOptions.describe(summary.cam()));
        }
        if (summary.apps() != null) {
            out.println(AppOptions.describe(summary.apps()));
        }
        if (summary.realtime() != null) {
            print(summary.realtime(), out);
        }
        if (summary.digest() != null) {
            out.println("Digest: " + summary.digest());
        }
    }

    private static void print(Timekeeping time, PrintWriter out) {
        out.printf(
                Locale.ROOT,
                "Real time: %s, at most %.0f ms late; clocks up to %.1f ms off, and corrected%n",
                Subcommand.count(time.overruns(), "overrun", "overruns"),
                time.maxLateMs(),
                time.hosts().stream()
                        .mapToDouble(host -> Math.abs(host.clockOffsetMs()))
                        .max()
                        .orElse(0));
        if (time.transportDelayMs() != null && time.injectedDelayMs() != null) {
            out.printf(
                    Locale.ROOT,
                    "Mean delay: %.1f ms of real transport (99%% within %.1f ms), plus %.1f ms injected%n",
                    time.transportDelayMs().mean(),
                    time.transportDelayMs().p99(),
                    time.injectedDelayMs().mean());
        }
        if (time.transportLost() > 0) {
            out.println("Lost on the way, beside the channel's loss: " + time.transportLost()
                    + ". The broker was away, its queue was full, or its ACL refused them.");
        }
        for (Timekeeping.Death death : time.deaths()) {
            out.println("Died: " + death.node() + " at " + DecimalWriter.format(death.timeS(), 3) + " s");
        }
    }
}
