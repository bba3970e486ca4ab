package v2x.study.measure;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonValue;
import java.util.List;
import java.util.Map;
import v2x.monitor.metrics.Summary;

/** What a run must meet: each of those stated, or else that nothing collides. */
public record Requirements(List<Requirement> stated) {
    @JsonCreator(mode = JsonCreator.Mode.DELEGATING)
    public static Requirements parse(List<String> texts) {
        return new Requirements(
                texts.stream().map(text -> Requirement.parse(text, "--require")).toList());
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

    /** Whether there is no other than that nothing collides. */
    public boolean usual() {
        return all().equals(List.of(Requirement.NO_COLLISION));
    }

    public boolean heldBy(Map<String, Double> numbers) {
        return all().stream().allMatch(requirement -> requirement.heldBy(numbers));
    }

    /** Each one that the run missed, with the run's figure. */
    public List<String> missedBy(Summary summary) {
        Map<String, Double> numbers = Measures.of(summary, measures());
        return all().stream()
                .filter(requirement -> !requirement.heldBy(numbers))
                .map(requirement -> requirement.outcome(numbers))
                .toList();
    }

    /** Whether a run that has come this far must miss one, whatever it does next. */
    public boolean lostWith(long collisions, double minGapM) {
        return all().stream().anyMatch(requirement -> requirement.lostWith(collisions, minGapM));
    }

    @Override
    public String toString() {
        return usual() ? "no collision" : String.join(" and ", texts());
    }
}
