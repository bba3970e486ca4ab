package v2x.input.config;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import v2x.core.InputException;
import v2x.core.config.Key;
import v2x.core.units.Dimension;

/** Reads one word or quantity for its key, or throws an {@link InputException} that says what is wrong with it. */
final class ScalarParser {
    private static final Map<String, Boolean> BOOLEANS =
            Map.of("true", true, "yes", true, "on", true, "false", false, "no", false, "off", false);
    private static final double LONGEST_TIME_S = 1e9;

    private final Key key;
    private final YamlValue.Text written;
    private final String text;

    ScalarParser(Key key, YamlValue.Text written) {
        this.key = key;
        this.written = written;
        text = written.text().strip();
    }

    Object read(Class<?> type) {
        if (type == String.class) {
            return written.text();
        }
        if (type == boolean.class || type == Boolean.class) {
            Boolean truth = truthOf(text);
            if (truth == null) {
                throw refusal("must be true or false.");
            }
            return truth;
        }
        if (type.isEnum()) {
            return constant(type);
        }
        if (type == long.class) {
            return wholeNumber();
        }
        if (type == int.class || type == Integer.class) {
            long number = wholeNumber();
            checkRange(Dimension.NUMBER, (double) number, Math.min(key.max(), 1e9));
            return (int) Math.max(number, Integer.MIN_VALUE);
        }
        if (type == Duration.class) {
            BigDecimal seconds = quantity(key.unit() == Dimension.PERIOD ? Dimension.PERIOD : Dimension.TIME);
            long nanos = seconds.movePointRight(9)
                    .setScale(0, RoundingMode.HALF_EVEN)
                    .longValue();
            if (nanos == 0 && key.positive()) {
                throw refusal("must be at least 1ns.");
            }
            return Duration.ofNanos(nanos);
        }
        return quantity(key.unit()).doubleValue();
    }

    static @Nullable Boolean truthOf(String word) {
        return BOOLEANS.get(word.strip().toLowerCase(Locale.ROOT));
    }

    private Object constant(Class<?> type) {
        var words = new ArrayList<String>();
        for (Object constant : type.getEnumConstants()) {
            if (RecordKeys.wordFor(constant).equalsIgnoreCase(text)) {
                return constant;
            }
            words.add(RecordKeys.wordFor(constant));
        }
        throw refusal("must be " + String.join(" or ", words) + ".");
    }

    private long wholeNumber() {
        try {
            return Dimension.NUMBER
                    .parse(text)
                    .orElseThrow(ArithmeticException::new)
                    .longValueExact();
        } catch (ArithmeticException e) {
            throw refusal("must be a whole number of at most 18 digits, such as 7.");
        }
    }

    private BigDecimal quantity(Dimension dimension) {
        BigDecimal value = dimension
                .parse(text)
                .orElseThrow(() -> refusal("must be " + dimension.description()
                        + (text.matches(".*\\d,\\d.*") ? ". Write decimals with a point." : ".")));
        double number = value.doubleValue();
        if (dimension == Dimension.SHARE && (number < 0 || number > 1)) {
            String share = value.movePointLeft(2).stripTrailingZeros().toPlainString();
            boolean meansPercent = number > 1 && number <= 100 && Dimension.isBare(text);
            throw refusal("must lie between 0 and 1"
                    + (meansPercent
                            ? ". For %s percent, write %s%% or %s.".formatted(text, text, share)
                            : " (0% and 100%)."));
        }
        checkRange(dimension, number, isTime(dimension) ? Math.min(key.max(), LONGEST_TIME_S) : key.max());
        if (key.needsUnit() && number != 0 && Dimension.isBare(text)) {
            throw refusal("needs a unit. Write " + text + "ms or " + text + "s"
                    + (dimension == Dimension.PERIOD ? ", or " + text + "Hz." : "."));
        }
        return value;
    }

    private void checkRange(Dimension dimension, double number, double max) {
        double min = isTime(dimension) ? Math.max(0, key.min()) : key.min();
        if (key.positive() && number <= 0) {
            throw refusal("must be above zero.");
        }
        if (number < min) {
            throw refusal(min == 0 ? "must not be negative." : "must be at least " + dimension.format(min) + ".");
        }
        if (number > max) {
            throw refusal("must be at most " + dimension.format(max) + ".");
        }
    }

    private static boolean isTime(Dimension dimension) {
        return dimension == Dimension.TIME || dimension == Dimension.PERIOD;
    }

    private InputException refusal(String demand) {
        return new InputException(written.origin().name() + " is " + InputErrors.quote(text) + ", but " + demand);
    }
}
