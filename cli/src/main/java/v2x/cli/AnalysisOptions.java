package v2x.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import v2x.core.InputException;
import v2x.core.config.Problems;
import v2x.core.scenario.RunFiles;
import v2x.core.scenario.Setting;
import v2x.emulator.RunFolder;
import v2x.study.theory.Findings;
import v2x.study.theory.Grid;
import v2x.study.theory.Steps;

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

    Grid grid() {
        var grid = new Grid(assignments.stream().map(Setting::parse).toList());
        for (String text : varied) {
            String[] keyAndValues = text.split("=", 2);
            if (keyAndValues.length < 2) {
                throw new InputException(
                        "--vary " + Problems.quote(text) + ": write KEY=VALUES, such as wv=0..1:0.05.");
            }
            grid.vary(keyAndValues[0].strip(), Steps.of(keyAndValues[1]));
        }
        return grid;
    }

    /** Makes sure of the folder first, then does the work, and writes and prints what it found. */
    void publish(String name, List<String> files, Supplier<Findings> work, Subcommand command) {
        if (out != null && out.isBlank()) {
            throw new InputException("--out is empty. Name a folder.");
        }
        RunFolder chosen = out == null
                ? RunFolder.under(Path.of("runs"), name)
                : RunFolder.forFiles(Subcommand.path(out), files, force);
        Path folder = chosen.create();
        Findings findings = work.get();
        findings.write(folder, files);
        findings.lines().forEach(command.out()::println);
        command.out().println("Table: " + folder.resolve(files.get(0)));
        command.out().println("Report: " + folder.resolve(RunFiles.REPORT));
    }
}
