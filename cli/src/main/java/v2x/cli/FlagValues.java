package v2x.cli;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import v2x.core.InputException;
import v2x.core.units.Dimension;
import v2x.input.config.ConfigEncoder;
import v2x.input.config.InputErrors;
import v2x.input.scenario.LocalFiles;
import v2x.mqtt.TlsFiles;

/** Turns what was typed after a flag into a value, or says what the flag takes. */
final class FlagValues {
    private FlagValues() {}

    /** {@code wanted} goes on from "must be". */
    static InputException invalid(String flag, Object typed, String wanted) {
        return new InputException(
                flag + " is " + InputErrors.quote(typed.toString()) + ", but must be " + wanted + ".");
    }

    /** One of these words, typed in any letter case. */
    static String oneOf(String flag, String typed, String... words) {
        String word = typed.toLowerCase(Locale.ROOT);
        if (!List.of(words).contains(word)) {
            throw invalid(flag, typed, String.join(" or ", words));
        }
        return word;
    }

    static void requirePositive(String flag, @Nullable Integer given) {
        if (given != null && given < 1) {
            throw invalid(flag, given, "at least 1");
        }
    }

    /** The value of --speed. */
    static double speed(String typed) {
        double factor = typed.matches("\\d*\\.?\\d+x?") ? Double.parseDouble(typed.replace("x", "")) : 0;
        if (factor < 0.001 || factor > 1e6) {
            throw invalid(
                    "--speed",
                    typed,
                    "a number from 0.001 to 1000000, such as 0.5 for half the speed of the wall clock");
        }
        return factor;
    }

    static Duration time(String flag, String typed, Duration least) {
        return Dimension.TIME
                .parse(typed)
                .map(seconds -> Duration.ofMillis((long) (Math.min(seconds.doubleValue(), 1e9) * 1000)))
                .filter(time -> time.compareTo(least) >= 0)
                .orElseThrow(() ->
                        invalid(flag, typed, "a time of at least " + ConfigEncoder.format(least) + ", such as 30s"));
    }

    static Path path(String typed) {
        return LocalFiles.resolve(Path.of(""), typed);
    }

    /** The folder that --out names. */
    static Path outFolder(String typed) {
        if (typed.isBlank()) {
            throw new InputException("--out is empty. Name a folder.");
        }
        return path(typed);
    }

    static TlsFiles tlsFiles(@Nullable String authority, @Nullable String certificate, @Nullable String key) {
        return new TlsFiles(
                authority == null ? null : path(authority),
                certificate == null ? null : path(certificate),
                key == null ? null : path(key));
    }
}
