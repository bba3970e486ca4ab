package v2x.study.sweep;

import java.math.BigDecimal;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import v2x.core.InputException;
import v2x.core.units.Dimension;
import v2x.input.config.InputErrors;
import v2x.input.scenario.KeyOverride;
import v2x.study.sweep.ValueRanges.Quantity;

/** Something that a sweep varies: a key, or a named choice of settings. */
public record Factor(String name, List<Level> levels) {
    /** In place of a key, this varies the whole scenario. */
    static final String SCENARIO = "scenario";

    private static final Map<String, String> WORDS = Map.of(
            "network.loss", "Message loss",
            "network.loss.mean", "Message loss",
            "network.loss.length", "Mean burst length",
            "network.delay", "Delay",
            "network.jitter", "Jitter",
            "network.beacon", "Beacon period");

    /** A shared radio loses and delays messages of its own, and these keys only add to that. */
    private static final Map<String, String> WORDS_WITH_RADIO =
            Map.of("Message loss", "Loss added to the radio's", "Delay", "Delay added to the radio's");

    /** One value of a factor, and what it changes. */
    public record Level(String label, @Nullable String scenario, List<KeyOverride> settings) {
        static Level of(String label, String path, String value, String where) {
            return path.equals(SCENARIO)
                    ? new Level(label, value, List.of())
                    : new Level(label, null, List.of(setting(path, value, where)));
        }
    }

    /** Reads {@code PATH=VALUES}. */
    public static Factor parse(String assignment, String flag) {
        String where = flag + " " + InputErrors.quote(assignment);
        int equals = assignment.indexOf('=');
        if (equals <= 0) {
            throw new InputException(
                    where + ": write PATH=VALUES, such as network.loss=0%,30%,60% or network.loss=0%..90%:10%.");
        }
        String path = assignment.substring(0, equals).strip();
        List<Level> levels = ValueRanges.parse(assignment.substring(equals + 1), where).stream()
                .map(value -> Level.of(value, path, value, flag + " " + InputErrors.quote(path + "=" + value)))
                .toList();
        return checked(path, levels, where);
    }

    static Factor checked(String name, List<Level> levels, String where) {
        var seen = new HashSet<String>();
        for (Level level : levels) {
            if (!seen.add(level.label())) {
                throw new InputException(
                        where + ": " + InputErrors.quote(level.label()) + " is there twice. Keep one.");
            }
        }
        if (levels.isEmpty()) {
            throw new InputException(where + ": " + InputErrors.quote(name) + " has no values. List at least one.");
        }
        return new Factor(name, levels);
    }

    /** A number for the loss or the delay acts as --loss and --delay do, so that bursts stay bursts as their mean varies. */
    static KeyOverride setting(String path, String value, String where) {
        if (path.equalsIgnoreCase("seed")) {
            throw new InputException(where + ": every point runs the seeds 1 to N. Use --seeds N.");
        }
        boolean mean =
                path.matches("network\\.(loss|delay)") && Quantity.of(value).isPresent();
        return new KeyOverride(where, path, value, mean);
    }

    /** Its name on an axis. */
    String words(boolean sharedRadio) {
        String words = WORDS.getOrDefault(name, name);
        return sharedRadio ? WORDS_WITH_RADIO.getOrDefault(words, words) : words;
    }

    /** The unit in which the levels are plotted: the last that any of them is written in. */
    public String unit() {
        return levels.stream()
                .flatMap(level -> Quantity.of(level.label()).stream())
                .map(Quantity::unit)
                .reduce("", (before, next) -> next.isEmpty() ? before : next);
    }

    /** The levels as numbers of that unit, if they all are. */
    public Optional<List<Double>> numbers(String unit) {
        List<Double> numbers = levels.stream()
                .flatMap(level -> Quantity.of(level.label()).flatMap(quantity -> number(quantity, unit)).stream())
                .map(Number::doubleValue)
                .toList();
        return numbers.size() == levels.size() ? Optional.of(numbers) : Optional.empty();
    }

    /** Hertz are an angular rate for omega, and stand for a period anywhere else. Decibels are a threshold's ratio. */
    private Optional<BigDecimal> number(Quantity quantity, String unit) {
        if (quantity.unit().equalsIgnoreCase(unit)) {
            return Optional.of(quantity.number());
        }
        if (quantity.unit().matches("(?i)k?hz") && !name.matches(".*(omega|rate)")) {
            return Dimension.PERIOD.parse(quantity.toString()).flatMap(seconds -> new Quantity(seconds, "s").in(unit));
        }
        if (name.endsWith("threshold")) {
            return unit.isEmpty() ? Dimension.POWER_RATIO.parse(quantity.toString()) : Optional.empty();
        }
        return quantity.in(unit);
    }

    /** The levels' indices: by size if they are numbers, and else as written. */
    public List<Integer> rising() {
        return rising(unit());
    }

    /** The same by their numbers in a unit, since a larger frequency is a smaller period. */
    List<Integer> rising(String unit) {
        Optional<List<Double>> numbers = numbers(unit);
        return IntStream.range(0, levels.size())
                .boxed()
                .sorted(Comparator.comparing(
                        level -> numbers.map(all -> all.get(level)).orElse(0.0)))
                .toList();
    }
}
