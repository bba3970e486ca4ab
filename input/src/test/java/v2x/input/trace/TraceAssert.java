package v2x.input.trace;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import v2x.core.InputException;
import v2x.core.config.DataFile;
import v2x.core.trace.TraceOption;
import v2x.core.trace.TraceOptions;

/** Checks what {@code v2x trace} reports, with options and outcomes that are short enough for a table of cases. */
final class TraceAssert {
    private static final String REFUSED = "refused: ";

    private TraceAssert() {}

    /** In {@code text}, a tilde ends a line. */
    static void assertRead(String text, @Nullable String flags, String outcome) {
        assertRead(text.replace('~', '\n').getBytes(UTF_8), flags, outcome);
    }

    /** The outcome is "rows 8, loss 0.25", to six digits, or "refused: " and parts of the message between semicolons. */
    static void assertRead(byte[] bytes, @Nullable String flags, String outcome) {
        var file = new DataFile("f.txt", "f.txt", bytes);
        if (outcome.startsWith(REFUSED)) {
            assertThatThrownBy(() -> TraceReport.describe(file, options(flags)))
                    .isInstanceOf(InputException.class)
                    .hasMessageContainingAll(outcome.substring(REFUSED.length()).split("; "));
            return;
        }
        Map<String, Object> report = TraceReport.describe(file, options(flags));
        for (String figure : outcome.split(", ", -1)) {
            String[] nameAndValue = figure.split(" ", 2);
            if (report.get(nameAndValue[0]) instanceof Number number) {
                double expected = Double.parseDouble(nameAndValue[1]);
                assertThat(number.doubleValue())
                        .as("%s in %s", figure, report)
                        .isCloseTo(expected, within(5e-5 * expected));
            } else {
                assertThat(report.get(nameAndValue[0]))
                        .as("%s in %s", figure, report)
                        .asString()
                        .contains(nameAndValue[1]);
            }
        }
    }

    static TraceOptions options(@Nullable String flags) {
        TraceOptions options = TraceOptions.NONE;
        Map<String, String> where = new LinkedHashMap<>();
        for (String flag : flags == null ? new String[0] : flags.substring(2).split(" --", -1)) {
            String[] nameAndValue = flag.split(" ", 2);
            var option = TraceOption.valueOf(nameAndValue[0].replace('-', '_').toUpperCase(Locale.ROOT));
            String value = nameAndValue.length == 1 ? "true" : nameAndValue[1];
            switch (option) {
                case WHERE ->
                    where.put(value.substring(0, value.indexOf('=')), value.substring(value.indexOf('=') + 1));
                case COMPONENTS -> options = options.withComponents(List.of(value.split(",", -1)));
                default -> options = options.with(option, value);
            }
        }
        return options.withWhere(where);
    }
}
