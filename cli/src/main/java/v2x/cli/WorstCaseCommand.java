package v2x.cli;

import java.time.Duration;
import java.util.function.IntSupplier;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Option;
import v2x.core.scenario.Links;
import v2x.core.scenario.Scenario;
import v2x.input.scenario.RunFiles;
import v2x.results.files.OutputFolder;
import v2x.study.ParallelRuns;
import v2x.study.measure.Requirements;
import v2x.study.search.WorstCaseResult;
import v2x.study.search.WorstCaseSearch;

/** {@code v2x worst-case}. */
@CommandLine.Command(
        name = "worst-case",
        description = "Search links and start times for the shortest single blackout that breaks the requirements.",
        footer = "%nExample: v2x worst-case platoon-braking --out worst")
final class WorstCaseCommand extends StudyCommand {
    @Option(names = "--from", paramLabel = "ID", description = "Try only the links of this sender.")
    private String from = Links.ANY;

    @Option(names = "--to", paramLabel = "ID", description = "Try only the links of this receiver.")
    private String to = Links.ANY;

    @Option(
            names = "--step",
            paramLabel = "TIME",
            description = "The time between the starts tried (1s). Around the best one, every beacon is.")
    private String step = "1s";

    @Option(names = "--longest", paramLabel = "TIME", description = "Try no longer blackout; the whole run by default.")
    private @Nullable String longest;

    @Option(names = "--out", paramLabel = "DIR", description = "Also write the result, and a scenario that shows it.")
    private @Nullable String out;

    @Option(names = "--force", description = "Replace a result that the folder already holds.")
    private boolean force;

    @Override
    IntSupplier study(ParallelRuns runs) {
        Requirements required = Requirements.parse(requirements);
        Scenario plain = read(runs, required);
        Duration between = FlagValues.time("--step", step, plain.tick());
        Duration most = longest == null ? plain.duration() : FlagValues.time("--longest", longest, plain.tick());
        var search = new WorstCaseSearch(plain, required, runs);
        OutputFolder folder =
                out == null ? null : claim(WorstCaseResult.folder(FlagValues.outFolder(out), force, plain));
        if (folder != null) {
            runs.logAfreshIn(folder);
        }
        WorstCaseResult result = search.search(from, to, between, most);
        return () -> {
            result.lines().forEach(out()::println);
            if (folder != null) {
                result.write(folder, repeatCommand(folder, required));
                out().println("Scenario: " + folder.path().resolve(RunFiles.SCENARIO));
                out().println("Report: " + folder.path().resolve(RunFiles.REPORT));
            }
            return 0;
        };
    }
}
