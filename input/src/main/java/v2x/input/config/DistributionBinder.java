package v2x.input.config;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
import v2x.core.InputException;
import v2x.core.channel.Dice;
import v2x.core.config.Choice;
import v2x.core.config.DataFile;
import v2x.core.config.Key;
import v2x.input.config.YamlValue.Text;

/**
 * Binds a key whose value is a {@link Distribution}, for {@link ConfigBinder}. A mistake in it is found with any seed.
 *
 * @param recorded whether the draw is the scenario's own, and no trial's
 * @param plain binds a value of the key, and is told whether that is the one drawn
 */
record DistributionBinder(
        Draws draws, boolean recorded, Class<?> type, Key key, BiFunction<YamlValue, Boolean, @Nullable Object> plain) {

    /** The distribution that a value stands for, under a key of this type. */
    static @Nullable Distribution of(Class<?> type, YamlValue value) {
        if (!(value instanceof YamlValue.Fields) || type == Object.class) {
            return null;
        }
        if (type.isAnnotationPresent(Choice.class)) {
            // A number is a model's shorthand, and is drawn as that model's key.
            Distribution meant = Distribution.isOne(value) ? Distribution.meant(value) : null;
            return meant != null && meant.kind().equals(Distribution.CHOICE) ? meant : null;
        }
        return type.isRecord() && type != DataFile.class ? null : Distribution.meant(value);
    }

    /** Throws an {@link InputException} for a mistake in the distribution itself. */
    @Nullable
    Object bind(Distribution distribution, String ownPath) {
        YamlValue.Location origin = distribution.written().origin();
        if (!Draws.mayVary(ownPath)) {
            throw new InputException(origin.name() + " cannot vary with the seed. Give it one value.");
        }
        String path = isShared(distribution) ? origin.path().toLowerCase(Locale.ROOT) : ownPath;
        Dice dice = draws.dice(path);
        if (distribution.kind().equals(Distribution.CHOICE)) {
            return choose(distribution, path, dice);
        }
        if (!NumberSampler.isNumber(type)) {
            throw new InputException(origin.name() + " takes no number, so it cannot be " + distribution.kind()
                    + ". List its values, as in {choice: [a, b]}.");
        }
        var sampler = new NumberSampler(type, key, draws.step(ownPath, type, key), dice);
        BigDecimal number = sampler.draw(distribution);
        String text = sampler.text(number);
        if (recorded) {
            draws.add(new Draws.Draw(path, text, digits(number)), distribution);
        }
        return plain.apply(new Text(origin, text), true);
    }

    private static boolean isShared(Distribution distribution) {
        YamlValue.Fields written = distribution.written();
        written.without(distribution.kind()).without(Distribution.SHARED).fields().values().stream()
                .findFirst()
                .ifPresent(other -> {
                    throw new InputException("unknown key " + other.origin().path() + ". Beside " + distribution.kind()
                            + " there can only be shared: true.");
                });
        YamlValue shared = written.get(Distribution.SHARED);
        if (shared == null) {
            return false;
        }
        Boolean truth = shared instanceof Text word ? ScalarParser.truthOf(word.text()) : null;
        if (truth == null) {
            throw new InputException(shared.origin().name() + " must be true or false.");
        }
        return truth;
    }

    private @Nullable Object choose(Distribution distribution, String path, Dice dice) {
        if (!(distribution.parameters() instanceof YamlValue.Items list)
                || list.items().isEmpty()) {
            throw new InputException(
                    distribution.parameters().origin().name() + " must list at least one value, as in [a, b].");
        }
        List<YamlValue> options = list.items();
        int chosen = (int) (dice.uniform(0) * options.size());
        Object result = null;
        for (int index = 0; index < options.size(); index++) {
            if (Distribution.isOne(options.get(index))) {
                throw new InputException(
                        options.get(index).origin().name() + " is a distribution, but a choice lists values.");
            }
            Object bound = plain.apply(options.get(index), index == chosen);
            result = index == chosen ? bound : result;
        }
        if (recorded) {
            String text = options.get(chosen).flow();
            String number = result instanceof Duration time
                    ? digits(BigDecimal.valueOf(time.toNanos(), 9))
                    : result instanceof Number value ? digits(new BigDecimal(value.toString())) : text;
            draws.add(new Draws.Draw(path, text, number), distribution);
        }
        return result;
    }

    private static String digits(BigDecimal number) {
        return number.stripTrailingZeros().toPlainString();
    }
}
