package v2x.results.report;

import java.util.List;
import java.util.stream.Stream;

/**
 * How a run fared against its {@code --require}.
 *
 * @param missed each that it missed, with the run's figure
 */
public record RequirementOutcome(List<String> required, List<String> missed) {
    public static final RequirementOutcome NONE = new RequirementOutcome(List.of(), List.of());

    /** Empty, or a sentence with a space after it. */
    String inWords() {
        return required.isEmpty()
                ? ""
                : missed.isEmpty()
                        ? "Met: " + String.join(" and ", required) + ". "
                        : "Missed: " + String.join(", ", missed) + ". ";
    }

    List<String> flags() {
        return required.stream().flatMap(text -> Stream.of("--require", text)).toList();
    }
}
