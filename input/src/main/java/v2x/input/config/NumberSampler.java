package v2x.input.config;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;
import v2x.core.InputException;
import v2x.core.channel.Dice;
import v2x.core.config.Key;
import v2x.core.units.Dimension;
import v2x.input.config.YamlValue.Fields;
import v2x.input.config.YamlValue.Text;

/**
 * Draws one key's number from a uniform or normal distribution, or throws an {@link InputException} that says what is
 * wrong with that.
 *
 * @param step what the number must be a multiple of, or zero
 */
record NumberSampler(Class<?> type, Key key, BigDecimal step, Dice dice) {
    private static final List<String> NORMAL_KEYS = List.of("mean", "deviation", "min", "max");
    private static final int MOST_ATTEMPTS = 10_000;

    /** A number is drawn to so many digits of its spread, which keeps a saved scenario readable. */
    private static final int DIGITS = 6;

    static boolean isNumber(Class<?> type) {
        return type == Duration.class
                || type == double.class
                || type == Double.class
                || type == int.class
                || type == Integer.class
                || type == long.class;
    }

    /** The number in SI units. */
    BigDecimal draw(Distribution distribution) {
        return distribution.kind().equals(Distribution.UNIFORM)
                ? uniform(distribution.parameters())
                : normal(distribution.parameters());
    }

    /** A number in SI units as the key takes it. */
    String text(BigDecimal number) {
        return dimension().format(number.doubleValue());
    }

    private Dimension dimension() {
        if (type == Duration.class) {
            return key.unit() == Dimension.PERIOD ? Dimension.PERIOD : Dimension.TIME;
        }
        return type == double.class || type == Double.class ? key.unit() : Dimension.NUMBER;
    }

    private BigDecimal uniform(YamlValue bounds) {
        String name = bounds.origin().name();
        if (!(bounds instanceof YamlValue.Items list) || list.items().size() != 2) {
            throw new InputException(name + " must be the least and the greatest value, as in [18m/s, 22m/s].");
        }
        BigDecimal first = valid(list.items().get(0));
        BigDecimal second = valid(list.items().get(1));
        // Rising frequencies are falling periods.
        if (first.compareTo(second) > 0 && dimension() != Dimension.PERIOD) {
            throw new InputException(name + " begins above its end. Write the least value first.");
        }
        BigDecimal low = first.min(second);
        BigDecimal high = first.max(second);
        if (step.signum() == 0 && low.compareTo(high) == 0) {
            return low;
        }
        BigDecimal grain = grain(high.subtract(low));
        BigDecimal least = low.divide(grain, 0, RoundingMode.CEILING);
        BigDecimal count =
                high.divide(grain, 0, RoundingMode.FLOOR).subtract(least).add(BigDecimal.ONE);
        if (count.signum() <= 0) {
            throw new InputException(name + " holds no multiple of " + text(grain) + ", as this key needs. Widen it.");
        }
        return count.multiply(new BigDecimal(dice.uniform(0)))
                .setScale(0, RoundingMode.FLOOR)
                .add(least)
                .multiply(grain);
    }

    /** A number beyond the key's range or the given bounds is drawn again, so that none pile up at the edge. */
    private BigDecimal normal(YamlValue parameters) {
        String name = parameters.origin().name();
        if (!(parameters instanceof Fields given)) {
            throw new InputException(name + " must be keys and values, as in {mean: 20m/s, deviation: 1m/s}.");
        }
        for (String written : given.fields().keySet()) {
            if (NORMAL_KEYS.stream().noneMatch(written::equalsIgnoreCase)) {
                throw new InputException("unknown key " + name + "." + InputErrors.quote(written) + ". "
                        + SpellingHint.hint(written, "", NORMAL_KEYS));
            }
        }
        YamlValue writtenMean = given.get("mean");
        YamlValue writtenDeviation = given.get("deviation");
        if (writtenMean == null || writtenDeviation == null) {
            throw new InputException(name + " needs a mean and a deviation, as in {mean: 20m/s, deviation: 1m/s}.");
        }
        BigDecimal mean = valid(writtenMean);
        BigDecimal deviation = deviation(writtenDeviation);
        BigDecimal min = bound(given.get("min"));
        BigDecimal max = bound(given.get("max"));
        if (!isBetween(min, mean, max)) {
            throw new InputException(name + " has its mean outside min and max. Put it between them.");
        }
        if (deviation.signum() == 0) {
            return mean;
        }
        BigDecimal grain = grain(deviation);
        for (int attempt = 0; attempt < MOST_ATTEMPTS; attempt++) {
            BigDecimal number = mean.add(deviation.multiply(BigDecimal.valueOf(dice.normal(attempt))))
                    .divide(grain, 0, RoundingMode.HALF_EVEN)
                    .multiply(grain);
            if (isBetween(min, number, max) && isTaken(new Text(given.origin(), text(number)))) {
                return number;
            }
        }
        throw new InputException(
                name + " gives hardly any value that is allowed. Lower the deviation, or write a uniform range.");
    }

    private static boolean isBetween(@Nullable BigDecimal min, BigDecimal number, @Nullable BigDecimal max) {
        return (min == null || min.compareTo(number) <= 0) && (max == null || number.compareTo(max) <= 0);
    }

    private BigDecimal grain(BigDecimal spread) {
        if (step.signum() > 0) {
            return step;
        }
        int places = DIGITS - (spread.precision() - spread.scale());
        return BigDecimal.ONE.scaleByPowerOfTen(type == Duration.class ? -Math.min(places, 9) : -places);
    }

    /** Hertz and decibels are no multiples of the key's unit, so a deviation in them would be misread. */
    private BigDecimal deviation(YamlValue value) {
        Dimension linear = switch (dimension()) {
            case PERIOD -> Dimension.TIME;
            case POWER_RATIO -> Dimension.NUMBER;
            default -> dimension();
        };
        Text written = single(value);
        String start = written.origin().name() + " is " + InputErrors.quote(written.text()) + ", but ";
        BigDecimal deviation = linear.parse(written.text())
                .filter(number -> number.signum() >= 0 && number.doubleValue() <= 1e12)
                .orElseThrow(
                        () -> new InputException(start + "must be " + linear.description() + ", from zero to 10^12."));
        boolean bare = deviation.signum() > 0 && Dimension.isBare(written.text());
        if (bare && key.needsUnit()) {
            throw new InputException(start + "needs a unit, such as ms.");
        }
        if (bare && linear == Dimension.SHARE && deviation.doubleValue() > 1) {
            throw new InputException(start + "a share lies between 0 and 1. For percent, add %.");
        }
        return deviation;
    }

    private @Nullable BigDecimal bound(@Nullable YamlValue value) {
        return value == null ? null : valid(value);
    }

    /** A value that the key could have by itself, in SI units. */
    private BigDecimal valid(YamlValue value) {
        Text written = single(value);
        new ScalarParser(key, written).read(type);
        return dimension().parse(written.text()).orElseThrow();
    }

    private boolean isTaken(Text number) {
        try {
            valid(number);
            return true;
        } catch (InputException outOfRange) {
            return false;
        }
    }

    private static Text single(YamlValue value) {
        if (value instanceof Text text) {
            return text;
        }
        throw new InputException(value.origin().name() + " must be a single value.");
    }
}
