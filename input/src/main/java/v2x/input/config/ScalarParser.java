package v2x.input.config;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Locale;
import java.util.Map;
import v2x.core.InputException;
import v2x.core.config.Key;
import v2x.core.units.Dimension;

/** Reads one word or quantity for its key, or throws an {@link InputException} that says what is wrong with it. */
final class ScalarParser {
    private static final Map<String, Boolean> BOOLEANS =
            Map.of("true", true, "yes", true, "on", true, "false", false, "no", false, "off", false);
    private static final double LONGEST_TIME_S = 1e9;

    private ScalarParser() {}

    static Object read(Class<?> type, Key key, YamlValue.Text value) {
        String text = value.text().strip();
        String subject = value.origin().name() + " is " + InputErrors.quote(text);
        if (type == String.class) {
            return value.text();
        }
        if (type == boolean.class || type == Boolean.class) {
            Boolean truth = BOOLEANS.get(text.toLowerCase(Locale.ROOT));
            if (truth == null) {
                throw new InputException(subject + ", but must be true or false.");
            }
            return truth;
        }
        if (type.isEnum()) {
            return constant(type, text, subject);
        }
        if (type == long.class) {
            return wholeNumber(text, subject);
        }
        if (type == int.class || type == Integer.class) {
            long number = wholeNumber(text, subject);
            checkRange(key, Dimension.NUMBER, (double) number, Math.min(key.max(), 1e9), subject);
            return (int) Math.max(number, Integer.MIN_VALUE);
        }
        if (type == Duration.class) {
            BigDecimal seconds = quantity(key, Dimension.TIME, text, subject);
            long nanos = seconds.movePointRight(9)
                    .setScale(0, RoundingMode.HALF_EVEN)
                    .longValue();
            if (nanos == 0 && key.positive()) {
                throw new InputException(subject + ", but must be at least 1ns.");
            }
            return Duration.ofNanos(nanos);
        }
        return quantity(key, key.unit(), text, subject).doubleValue();
    }

    private static Object constant(Class<?> type, String text, String subject) {
        var words = new ArrayList<String>();
        for (Object constant : type.getEnumConstants()) {
            if (RecordKeys.wordFor(constant).equalsIgnoreCase(text)) {
                return constant;
            }
            words.add(RecordKeys.wordFor(constant));
        }
        throw new InputException(subject + ", but must be " + String.join(" or ", words) + ".");
    }

    private static long wholeNumber(String text, String subject) {
        try {
            return Dimension.NUMBER
                    .parse(text)
                    .orElseThrow(ArithmeticException::new)
                    .longValueExact();
        } catch (ArithmeticException e) {
            throw new InputException(subject + ", but must be a whole number of at most 18 digits, such as 7.");
        }
    }

    private static BigDecimal quantity(Key key, Dimension dimension, String text, String subject) {
        BigDecimal value = dimension
                .parse(text)
                .orElseThrow(() -> new InputException(subject + ", but must be " + dimension.description()
                        + (text.matches(".*\\d,\\d.*") ? ". Write decimals with a point." : ".")));
        double number = value.doubleValue();
        if (dimension == Dimension.SHARE && (number < 0 || number > 1)) {
            throw new InputException(subject + ", but must lie between 0 and 1"
                    + (number > 1 && number <= 100 && Dimension.isBare(text)
                            ? ". For %s percent, write %s%% or %s."
                                    .formatted(
                                            text,
                                            text,
                                            value.movePointLeft(2)
                                                    .stripTrailingZeros()
                                                    .toPlainString())
                            : " (0% and 100%)."));
        }
        checkRange(
                key,
                dimension,
                number,
                dimension == Dimension.TIME ? Math.min(key.max(), LONGEST_TIME_S) : key.max(),
                subject);
        if (key.needsUnit() && number != 0 && Dimension.isBare(text)) {
            throw new InputException(subject + ", but needs a unit. Write " + text + "ms or " + text + "s.");
        }
        return value;
    }

    private static void checkRange(Key key, Dimension dimension, double number, double max, String subject) {
        double min = dimension == Dimension.TIME ? Math.max(0, key.min()) : key.min();
        if (key.positive() && number <= 0) {
            throw new InputException(subject + ", but must be above zero.");
        }
        if (number < min) {
            throw new InputException(subject
                    + (min == 0
                            ? ", but must not be negative."
                            : ", but must be at least " + dimension.format(min) + "."));
        }
        if (number > max) {
            throw new InputException(subject + ", but must be at most " + dimension.format(max) + ".");
        }
    }
}
