package v2x.study.measure;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonValue;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import v2x.core.InputException;
import v2x.input.scenario.RunFiles;
import v2x.monitor.metrics.Summary;
import v2x.results.files.OutputFolder;
import v2x.results.files.SavedRun;
import v2x.results.files.SummaryFile;
import v2x.results.metrics.RunOutputs;
import v2x.results.report.RequirementOutcome;

/** What a run must meet: each of those stated, or else that nothing collides. */
public record Requirements(List<Requirement> stated) {
    @JsonCreator(mode = JsonCreator.Mode.DELEGATING)
    static Requirements restore(List<String> texts) {
        return new Requirements(texts.stream().map(Requirement::restore).toList());
    }

    public static Requirements parse(List<String> texts) {
        return new Requirements(
                texts.stream().map(text -> Requirement.parse(text, "--require")).toList());
    }

    /** Those with which the run in this folder was made, if it is one and had any. */
    public static Requirements savedIn(Path run) {
        Path file = run.resolve(RunFiles.REQUIREMENTS);
        if (!Files.exists(file)) {
            return new Requirements(List.of());
        }
        try {
            var texts = new ArrayList<String>();
            SummaryFile.JSON.readTree(file.toFile()).forEach(text -> texts.add(text.asText()));
            return new Requirements(texts.stream()
                    .map(text -> Requirement.parse(text, file + ":"))
                    .toList());
        } catch (IOException e) {
            throw new InputException(file + " is no list of requirements. State them with --require.");
        }
    }

    /** How a saved run fared against those with which it was made. Their figures may be of a plugin that is not loaded now. */
    public static RequirementOutcome outcomeOf(SavedRun run) {
        Path file = run.folder().resolve(RunFiles.REQUIREMENTS);
        if (!Files.exists(file)) {
            return RequirementOutcome.NONE;
        }
        try {
            Requirements saved = SummaryFile.JSON.readValue(file.toFile(), Requirements.class);
            return saved == null
                    ? RequirementOutcome.NONE
                    : new RequirementOutcome(saved.texts(), saved.missedBy(run.summary()));
        } catch (IOException e) {
            throw new InputException(file + " is no list of requirements. Remove it, or run the scenario again.");
        }
    }

    public void saveIn(Path run) {
        OutputFolder.at(run).write(RunFiles.REQUIREMENTS, SummaryFile.json(this));
    }

    /** How to state them in a command, where they are not the usual one. */
    public List<String> flags() {
        return usual()
                ? List.of()
                : texts().stream().flatMap(text -> Stream.of("--require", text)).toList();
    }

    public List<Requirement> all() {
        return stated.isEmpty() ? List.of(Requirement.NO_COLLISION) : stated;
    }

    @JsonValue
    public List<String> texts() {
        return all().stream().map(Requirement::toString).toList();
    }

    public List<String> measures() {
        return all().stream().map(Requirement::measure).toList();
    }

    /** Whether the only requirement is that nothing collides. */
    public boolean usual() {
        return all().equals(List.of(Requirement.NO_COLLISION));
    }

    public boolean heldBy(Map<String, Double> numbers) {
        return all().stream().allMatch(requirement -> requirement.heldBy(numbers));
    }

    /** Each one that the run missed, with the run's figure. */
    public List<String> missedBy(Summary summary) {
        Map<String, Double> numbers = SummaryValues.of(summary, measures());
        return all().stream()
                .filter(requirement -> !requirement.heldBy(numbers))
                .map(requirement -> requirement.outcome(numbers))
                .toList();
    }

    /** Refuses a logged figure that this run lacks: a search would take that for the miss which it looks into. */
    public void requireLoggedIn(Summary summary) {
        Optional<String> problem = UnloggedFigures.first(
                measures(), SummaryValues.of(summary, measures()).keySet());
        if (problem.isPresent()) {
            throw new InputException("the run lacks " + problem.get());
        }
    }

    /** Whether a run that has come this far must miss one, whatever it does next. */
    public boolean lostWith(long collisions, double minGapM) {
        for (Requirement requirement : all()) {
            if (requirement.lostWith(collisions, minGapM)) {
                return true;
            }
        }
        return false;
    }

    /** What a run must compute to be judged. */
    public RunOutputs outputs() {
        return RunOutputs.giving(measures());
    }

    @Override
    public String toString() {
        return usual() ? "no collision" : String.join(" and ", texts());
    }
}
