package v2x.input.config;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import v2x.input.config.YamlValue.Fields;
import v2x.input.config.YamlValue.Location;
import v2x.testing.Scenarios;

class YamlLimitsTest {
    private static final int VALUE_LIMIT = 256 * 1024;

    private static YamlValue parse(String text) {
        return YamlParser.parse(text, new Location("big.yaml", 1, ""), new InputErrors());
    }

    /** Each level holds the one below ten times. */
    private static String nestedAliases(int levels, String first) {
        return "a0: &a0 " + first + "\n"
                + IntStream.rangeClosed(1, levels)
                        .mapToObj(i -> "a%d: &a%d [%s]\n".formatted(i, i, ("*a" + (i - 1) + ",").repeat(10)))
                        .collect(Collectors.joining());
    }

    @ParameterizedTest
    @ValueSource(strings = {"name: @", "name: '@'", "name: \"@", "# @", "name: |\n  @", "name: &@ x", "name: [@]"})
    void aLongWordIsRefusedWithItsLineWhereverItStands(String form) {
        String text = "tick: 1s\n" + form.replace("@", "x".repeat(2 * VALUE_LIMIT));

        assertThat(Scenarios.refusal(() -> parse(text))).matches("big.yaml:[23]: .*limit of 256 KB.*");
    }

    @Test
    void aValueAtTheLimitIsReadAndOneCharacterMoreIsNot() {
        String longest = "x".repeat(VALUE_LIMIT);

        assertThat(((Fields) parse("name: " + longest + "\ntick: 1s")).text("name"))
                .isEqualTo(longest);
        assertThat(Scenarios.refusal(() -> parse("name: y" + longest))).contains("256 KB");
    }

    @Test
    void manyLinesOfCommentAreNoLongValue() {
        assertThat(((Fields) parse("# - {id: 🚗, speed: 20m/s}\n".repeat(20_000) + "name: a")).text("name"))
                .isEqualTo("a");
    }

    @Test
    void aliasesAreMeasuredWithoutBeingExpanded() {
        assertThat(parse(nestedAliases(3, "x"))).isInstanceOf(Fields.class);
        // The sixth level alone repeats 1,111,110 values.
        assertThat(Scenarios.refusal(() -> parse(nestedAliases(30, "x")))).contains("big.yaml:7:", "1 million");
        assertThat(Scenarios.refusal(() -> parse(nestedAliases(3, "x".repeat(20_000)))))
                .contains("16 MB");
        assertThat(Scenarios.refusal(() -> parse("a: &a [1, *a]"))).contains("an alias that contains itself");
    }

    @Test
    void aFlagHasTheLimitsOfAFile() {
        String value = "{" + nestedAliases(9, "x").replace("\n", ", ") + "}";

        assertThat(Scenarios.refusal(() -> YamlParser.parse(value, new Location("--set", 0, ""), new InputErrors())))
                .startsWith("--set: aliases may repeat 1 million");
    }
}
