package v2x.study.measure;

import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import v2x.input.config.InputErrors;
import v2x.input.config.SpellingHint;
import v2x.results.metrics.LogMetrics;
import v2x.results.metrics.LoggedFigure;

/** Finds the names under {@code log} that the user asks for and no program has given. Only a run can tell. */
public final class UnloggedFigures {
    private UnloggedFigures() {}

    /** Says what is wrong with the first of the {@code wanted} paths that is a logged figure and is not {@code present}. */
    public static Optional<String> first(Collection<String> wanted, Collection<String> present) {
        return logged(wanted.stream().filter(path -> !present.contains(path)))
                .findFirst()
                .map(figure -> InputErrors.quote(figure.path()) + ": " + reason(figure, present));
    }

    /** Why a figure is not among those {@code present}, and the name that may have been meant. */
    static String reason(LoggedFigure figure, Collection<String> present) {
        List<String> names = logged(present.stream())
                .map(LoggedFigure::name)
                .distinct()
                .sorted()
                .toList();
        String name = InputErrors.quote(figure.name());
        if (names.contains(figure.name())) {
            return figure.node() == null
                    ? "the values of " + name + " are too large to add up."
                    : name + " was logged, but not by " + InputErrors.quote(figure.node()) + ".";
        }
        if (names.isEmpty()) {
            return "no program returned any number under log.";
        }
        return "no program logged " + name
                + (names.size() >= LogMetrics.MOST_NAMES
                        ? " among a run's first " + LogMetrics.MOST_NAMES + " names"
                        : "")
                + ". " + SpellingHint.hint(figure.name(), "", names);
    }

    /** The logged figures among these paths. */
    public static Stream<LoggedFigure> logged(Stream<String> paths) {
        return paths.map(LoggedFigure::parse).filter(Objects::nonNull);
    }
}
