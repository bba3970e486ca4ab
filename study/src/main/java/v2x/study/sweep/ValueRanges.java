package v2x.study.sweep;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import v2x.core.InputException;
import v2x.core.units.Dimension;
import v2x.input.config.InputErrors;

/** Lists and ranges of values, as in {@code 0%,5%,10%..90%:10%}. */
public final class ValueRanges {
    public static final int MOST = 100_000;

    private static final String NUMBER = "[-+]?(?:\\d{1,30}(?:\\.\\d{1,30})?|\\.\\d{1,30})(?:[eE][-+]?\\d{1,2})?";
    private static final String UNIT = "(?:[\\p{L}%°][\\p{L}\\d/^²]*)?";
    private static final String AMOUNT = NUMBER + "\\h*" + UNIT;
    private static final Pattern QUANTITY = Pattern.compile("(" + NUMBER + ")\\h*(" + UNIT + ")");
    private static final Pattern RANGE =
            Pattern.compile("(" + AMOUNT + ")\\h*\\.\\.\\h*(" + AMOUNT + ")(?:\\h*:\\h*(" + AMOUNT + "))?");

    /** A number, and its unit as it was written. */
    public record Quantity(BigDecimal number, String unit) {
        public static Optional<Quantity> of(String text) {
            Matcher parts = QUANTITY.matcher(text.strip());
            return parts.matches()
                    ? Optional.of(new Quantity(new BigDecimal(parts.group(1)), parts.group(2)))
                    : Optional.empty();
        }

        /** The number in another unit of its dimension. No unit is SI. */
        public Optional<BigDecimal> in(String other) {
            if (unit.equals(other)) {
                return Optional.of(number);
            }
            return Dimension.LINEAR.stream()
                    .flatMap(dimension -> dimension.parse(toString()).stream()
                            .flatMap(si -> dimension.parse("1" + other).stream()
                                    .map(one -> si.divide(one, MathContext.DECIMAL64))))
                    .findFirst();
        }

        @Override
        public String toString() {
            return number.stripTrailingZeros().toPlainString() + unit;
        }
    }

    private ValueRanges() {}

    /** Each value as text, with ranges written out. {@code where} says how the user gave them. */
    public static List<String> parse(String text, String where) {
        var values = new ArrayList<String>();
        for (String item : split(text, where)) {
            if (item.isEmpty()) {
                throw new InputException(where + ": a value is empty. Write a list such as 0%,30%,60%.");
            }
            values.addAll(expand(item, where));
            if (values.size() > MOST) {
                throw tooMany(where);
            }
        }
        return values;
    }

    /** Commas within brackets or quotes belong to their value. */
    private static List<String> split(String text, String where) {
        var items = new ArrayList<String>();
        int depth = 0;
        char quote = 0;
        int from = 0;
        for (int at = 0; at < text.length(); at++) {
            char letter = text.charAt(at);
            if (quote != 0) {
                quote = letter == quote ? 0 : quote;
            } else if ((letter == '"' || letter == '\'') && (at == 0 || !Character.isLetter(text.charAt(at - 1)))) {
                quote = letter;
            } else if ("[{}]".indexOf(letter) >= 0) {
                depth = Math.max(0, depth + (letter == '[' || letter == '{' ? 1 : -1));
            } else if (letter == ',' && depth == 0) {
                items.add(text.substring(from, at).strip());
                from = at + 1;
            }
        }
        if ((depth > 0 || quote != 0) && text.indexOf(',', from) >= 0) {
            throw new InputException(where + ": a bracket or quote is not closed, so the commas after it are unclear."
                    + " Close it, or put each value in quotes.");
        }
        items.add(text.substring(from).strip());
        return items;
    }

    /** The values of a range, or else the one value. */
    static List<String> expand(String item, String where) {
        Matcher range = RANGE.matcher(item);
        if (!range.matches()) {
            if (item.matches("[-+]?\\d[^/\\\\]*\\.\\.(?![/\\\\]).*")) {
                throw new InputException(where + ": " + InputErrors.quote(item)
                        + " is no range. Write FIRST..LAST:STEP, as in 0%..90%:10%.");
            }
            return List.of(item);
        }
        List<Quantity> parts = Stream.of(range.group(1), range.group(2), range.group(3))
                .flatMap(part -> part == null ? Stream.empty() : Quantity.of(part).stream())
                .toList();
        // The step's unit is the finest as a rule, so values are written in it.
        String unit = parts.stream().map(Quantity::unit).reduce("", (before, next) -> next.isEmpty() ? before : next);
        List<BigDecimal> numbers = parts.stream()
                .map(part -> (part.unit().isEmpty() ? Optional.of(part.number()) : part.in(unit))
                        .orElseThrow(() -> new InputException(
                                where + ": " + part + " cannot be given in " + unit + ". Use one unit in a range.")))
                .toList();
        if (numbers.size() == 2 && !item.matches("\\d+\\h*\\.\\.\\h*\\d+")) {
            throw new InputException(where + ": the range " + item + " needs a step after a colon, as in 0%..90%:10%.");
        }
        BigDecimal step = numbers.size() == 2 ? BigDecimal.ONE : numbers.get(2);
        BigDecimal span = numbers.get(1).subtract(numbers.get(0));
        if (step.signum() == 0 || span.signum() * step.signum() < 0) {
            throw new InputException(where + ": the range " + item + " never reaches its end. Write the least value"
                    + " first, and a step above zero.");
        }
        BigDecimal steps = span.divideToIntegralValue(step);
        if (steps.doubleValue() >= MOST) {
            throw tooMany(where);
        }
        return Stream.iterate(numbers.get(0), step::add)
                .limit(steps.longValue() + 1)
                .map(number -> new Quantity(number, unit).toString())
                .toList();
    }

    private static InputException tooMany(String where) {
        return new InputException(where + ": there are more than 100,000 values. Take a longer step.");
    }
}
