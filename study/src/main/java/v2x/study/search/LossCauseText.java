package v2x.study.search;

import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import v2x.core.channel.LossCause;

/** Names the causes of lost messages, by the labels that messages.csv has. */
final class LossCauseText {
    private LossCauseText() {}

    /** How often each occurs, by its label. */
    static Map<String, Long> counts(Stream<LossCause> causes) {
        return causes.sorted()
                .collect(Collectors.groupingBy(LossCause::label, LinkedHashMap::new, Collectors.counting()));
    }

    /** "Cause: range." or "Causes: 2 range, 1 collision." */
    static String brief(Map<String, Long> counts) {
        return counts.size() == 1
                ? "Cause: " + counts.keySet().iterator().next() + "."
                : counts.entrySet().stream()
                        .map(count -> count.getValue() + " " + count.getKey())
                        .collect(Collectors.joining(", ", "Causes: ", "."));
    }

    static String explained(Collection<LossCause> causes) {
        return causes.stream()
                .distinct()
                .sorted()
                .map(cause -> Collections.frequency(causes, cause) + " " + cause.label() + " (" + meaning(cause) + ")")
                .collect(Collectors.joining(", ", "Causes of the blamed messages: ", "."));
    }

    private static String meaning(LossCause cause) {
        return switch (cause) {
            case QUEUE -> "dropped before it was sent";
            case RANGE -> "too weak at the receiver";
            case HALF_DUPLEX -> "the receiver was sending";
            case COLLISION -> "other frames were on the air";
            case LINK -> "a loss model, trace, drop or event";
        };
    }
}
