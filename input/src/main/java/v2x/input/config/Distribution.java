package v2x.input.config;

import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import v2x.input.config.YamlValue.Fields;

/**
 * A value that is drawn from the seed, as it was written: {@code {uniform: [18m/s, 22m/s]}}.
 *
 * @param kind one of {@link #KINDS}
 */
public record Distribution(String kind, YamlValue parameters, Fields written) {
    static final String UNIFORM = "uniform";
    static final String NORMAL = "normal";
    static final String CHOICE = "choice";
    static final List<String> KINDS = List.of(UNIFORM, NORMAL, CHOICE);

    /** Beside the kind, this asks for one draw for all vehicles. */
    static final String SHARED = "shared";

    /** The distribution that these keys are meant to be, however faulty. */
    static @Nullable Distribution meant(YamlValue value) {
        if (value instanceof Fields fields) {
            for (String kind : KINDS) {
                YamlValue parameters = fields.get(kind);
                if (parameters != null) {
                    return new Distribution(kind, parameters, fields);
                }
            }
        }
        return null;
    }

    /** Whether a value has a distribution's shape, and so is no section. Free keys are the user's own, by any name. */
    public static boolean isOne(@Nullable YamlValue value) {
        if (!(value instanceof Fields fields) || fields.fields().size() > 2) {
            return false;
        }
        Distribution meant = meant(fields);
        return meant != null
                && fields.without(SHARED).fields().size() == 1
                && !(meant.parameters instanceof YamlValue.Text)
                && !fields.origin().path().toLowerCase(Locale.ROOT).matches("(?s)(.*\\.)?params(\\..*)?");
    }

    boolean isShared() {
        return isShared(written);
    }

    private static boolean isShared(Fields written) {
        return written.get(SHARED) instanceof YamlValue.Text word
                && Boolean.TRUE.equals(ScalarParser.truthOf(word.text()));
    }

    /** Whether a value holds a distribution that each vehicle draws from by itself. */
    public static boolean isUnsharedWithin(YamlValue value) {
        if (value instanceof Fields fields) {
            return isOne(fields)
                    ? !isShared(fields)
                    : fields.fields().values().stream().anyMatch(Distribution::isUnsharedWithin);
        }
        return value instanceof YamlValue.Items list && list.items().stream().anyMatch(Distribution::isUnsharedWithin);
    }

    /** Whether there is a distribution anywhere in a value. */
    public static boolean isWithin(@Nullable YamlValue value) {
        return value instanceof Fields fields
                ? isOne(fields) || fields.fields().values().stream().anyMatch(Distribution::isWithin)
                : value instanceof YamlValue.Items list && list.items().stream().anyMatch(Distribution::isWithin);
    }
}
