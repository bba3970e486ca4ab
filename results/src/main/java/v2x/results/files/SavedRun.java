package v2x.results.files;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import v2x.core.InputException;
import v2x.core.scenario.Scenario;
import v2x.input.config.TypeCatalogue;
import v2x.input.scenario.RunFiles;
import v2x.input.scenario.ScenarioReader;
import v2x.monitor.metrics.Summary;

/** A run that is over, with the folder that holds its tables. */
public record SavedRun(Path folder, Scenario scenario, Summary summary) {
    /** Opens a run's folder, which one of its files may stand for. */
    public static SavedRun read(Path named, TypeCatalogue catalogue) {
        if (!Files.exists(named)) {
            throw new InputException("there is no folder " + named + ". Name one that v2x run wrote.");
        }
        Path folder = Files.isRegularFile(named) && RunFiles.ALL.contains(String.valueOf(named.getFileName()))
                ? named.resolveSibling("")
                : named;
        Summary summary = SummaryFile.read(folder);
        if (!SummaryFile.hasFigures(summary)) {
            throw new InputException("the run in " + folder + " has no results, since it failed: " + summary.cause());
        }
        for (String name : List.of(RunFiles.SCENARIO, RunFiles.TRAJECTORIES, RunFiles.LINKS)) {
            if (!Files.isRegularFile(folder.resolve(name))) {
                throw new InputException(folder.resolve(name) + " is missing. Run the scenario again.");
            }
        }
        return new SavedRun(
                folder, new ScenarioReader(catalogue).readArchived(folder.resolve(RunFiles.SCENARIO)), summary);
    }

    /** Calls {@code reader} for each row of one of its CSV files. */
    public void readTable(String name, Consumer<ResultCsvReader> reader) {
        ResultCsvReader.read(folder.resolve(name), reader);
    }
}
