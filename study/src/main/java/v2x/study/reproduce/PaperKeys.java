package v2x.study.reproduce;

import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import v2x.core.InputException;
import v2x.input.config.InputErrors;
import v2x.input.config.SpellingHint;
import v2x.input.config.YamlValue;

/** A section of paper.yaml. Its mistakes name the line and the key. */
final class PaperKeys {
    private final YamlValue.Fields section;
    private final Set<String> asked = new LinkedHashSet<>();

    private PaperKeys(YamlValue.Fields section) {
        this.section = section;
    }

    /** Reads a section, and refuses any key that {@code reader} did not ask for. */
    static <T> T read(YamlValue value, Function<PaperKeys, T> reader) {
        var keys = new PaperKeys(fields(value));
        T result = reader.apply(keys);
        keys.section.fields().forEach((key, given) -> {
            if (!keys.asked.contains(key.toLowerCase(Locale.ROOT))) {
                throw mistake(given, "is an unknown key here. " + SpellingHint.hint(key, "", keys.asked));
            }
        });
        return result;
    }

    private static YamlValue.Fields fields(YamlValue value) {
        if (value instanceof YamlValue.Empty) {
            return new YamlValue.Fields(value.origin(), Map.of());
        }
        if (value instanceof YamlValue.Fields fields) {
            return fields;
        }
        throw mistake(value, "must be keys and values.");
    }

    private static InputException mistake(YamlValue value, String problem) {
        String path = value.origin().path();
        return new InputException(value.origin() + ": " + (path.isEmpty() ? "the paper" : path) + " " + problem);
    }

    /** A mistake at a key, or at the section if the key is left out. */
    InputException mistake(String key, String problem) {
        YamlValue given = section.get(key);
        return mistake(given == null ? new YamlValue.Empty(section.origin().child(key)) : given, problem);
    }

    /** Says at which key another reader's mistake was made. */
    <T> T at(String key, Supplier<T> reading) {
        try {
            return reading.get();
        } catch (InputException e) {
            throw mistake(key, "cannot be used:\n" + e.getMessage());
        }
    }

    private @Nullable YamlValue get(String key) {
        asked.add(key);
        return section.get(key);
    }

    boolean has(String key) {
        return get(key) != null;
    }

    YamlValue value(String key) {
        YamlValue value = get(key);
        if (value == null) {
            Optional<String> misspelt = SpellingHint.nearest(
                    key,
                    section.fields().keySet().stream()
                            .filter(written -> !asked.contains(written))
                            .toList());
            throw mistake(
                    key,
                    "is missing. "
                            + misspelt.map(written -> "Is " + InputErrors.quote(written) + " meant to be it?")
                                    .orElse("Add it."));
        }
        return value;
    }

    String text(String key) {
        return text(value(key));
    }

    String text(String key, String fallback) {
        return has(key) ? text(key) : fallback;
    }

    /** On one line, since a terminal and a Markdown table show it. */
    private static String text(YamlValue value) {
        if (value instanceof YamlValue.Text text && !text.text().isBlank()) {
            return text.text().replaceAll("[\\s\\p{Cc}]+", " ").strip();
        }
        throw mistake(value, "must be a single value.");
    }

    /** A name that may stand in a file's name, a link and a command. */
    String identifier(String key) {
        String text = text(key);
        if (!text.matches("[A-Za-z0-9][\\w.-]{0,59}")) {
            throw mistake(key, "must be at most 60 letters, digits, dots and hyphens, as in 4-3.");
        }
        return text;
    }

    String oneOf(String key, Collection<String> choices) {
        return among(key, text(key), choices);
    }

    /** One word of the key's value, if it is among the choices. */
    String among(String key, String word, Collection<String> choices) {
        if (!choices.contains(word)) {
            throw mistake(key, "cannot be " + InputErrors.quote(word) + ". " + SpellingHint.hint(word, "", choices));
        }
        return word;
    }

    <E extends Enum<E>> E choice(String key, List<E> choices) {
        List<String> words = choices.stream()
                .map(choice -> choice.name().toLowerCase(Locale.ROOT))
                .toList();
        return choices.get(words.indexOf(oneOf(key, words)));
    }

    boolean flag(String key, boolean fallback) {
        return has(key) ? oneOf(key, List.of("true", "false")).equals("true") : fallback;
    }

    double number(String key) {
        return number(value(key));
    }

    double number(String key, double fallback) {
        return has(key) ? number(key) : fallback;
    }

    static double number(YamlValue value) {
        String text = text(value);
        if (!text.matches("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?")
                || !Double.isFinite(Double.parseDouble(text))) {
            throw mistake(value, "is " + InputErrors.quote(text) + ", but must be a plain number, with no unit.");
        }
        return Double.parseDouble(text);
    }

    int count(String key, int fallback, int least, int most) {
        if (!has(key)) {
            return fallback;
        }
        double number = number(key);
        if (number != Math.rint(number) || number < least || number > most) {
            throw mistake(key, "must be a whole number from " + least + " to " + most + ".");
        }
        return (int) number;
    }

    /** A lone value counts as a list of one. */
    List<YamlValue> items(String key) {
        YamlValue value = get(key);
        if (value == null || value instanceof YamlValue.Empty) {
            return List.of();
        }
        return value instanceof YamlValue.Items list ? list.items() : List.of(value);
    }

    List<String> texts(String key) {
        return items(key).stream().map(PaperKeys::text).toList();
    }

    Map<String, YamlValue> entries(String key) {
        YamlValue value = get(key);
        return value == null ? Map.of() : fields(value).fields();
    }
}
