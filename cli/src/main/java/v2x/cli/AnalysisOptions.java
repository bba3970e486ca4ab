package v2x.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import v2x.core.InputException;
import v2x.input.config.InputErrors;
import v2x.input.scenario.KeyOverride;
import v2x.input.scenario.RunFiles;
import v2x.results.files.OutputFolder;
import v2x.study.analysis.AnalysisResult;
import v2x.study.analysis.ParameterGrid;
import v2x.study.sweep.ValueRanges;

/** The keys of an analysis, and where its results go. */
final class AnalysisOptions {
    @Option(names = "--set", paramLabel = "KEY=VALUE", description = "Gives a key a value. Repeatable.")
    private List<String> assignments = new ArrayList<>();

    @Option(
            names = "--vary",
            paramLabel = "KEY=VALUES",
            description = "A list such as 1,2,5 or a range such as 0..2:0.05. Once for a curve, twice for a chart.")
    private List<String> varied = new ArrayList<>();

    @Option(names = "--keys", description = "List the keys, with their units and defaults.")
    boolean listKeys;

    @Option(
            names = "--out",
            paramLabel = "DIR",
            description = "The folder for the results; a new one under runs/ by default.")
    private @Nullable String out;

    @Option(names = "--force", description = "Replace an analysis that the folder already holds.")
    private boolean force;

    ParameterGrid grid() {
        var grid =
                new ParameterGrid(assignments.stream().map(KeyOverride::parse).toList());
        for (String text : varied) {
            String where = "--vary " + InputErrors.quote(text);
            String[] keyAndValues = text.split("=", 2);
            if (keyAndValues.length < 2) {
                throw new InputException(where + ": write KEY=VALUES, such as wv=0..1:0.05.");
            }
            grid.vary(keyAndValues[0].strip(), ValueRanges.parse(keyAndValues[1], where));
        }
        return grid;
    }

    /** Makes sure of the folder first, then does the work, and writes and prints what it found. */
    void publish(String name, List<String> files, Supplier<AnalysisResult> work, Subcommand command) {
        OutputFolder chosen = out == null
                ? OutputFolder.under(Path.of("runs"), name)
                : OutputFolder.forStudy(FlagValues.outFolder(out), force, files.get(0), files, Map.of());
        AnalysisResult findings;
        try (chosen) {
            chosen.claim();
            findings = work.get();
            findings.write(chosen, files);
        }
        Path folder = chosen.path();
        findings.lines().forEach(command.out()::println);
        command.out().println("Table: " + folder.resolve(files.get(0)));
        command.out().println("Report: " + folder.resolve(RunFiles.REPORT));
    }
}
