package v2x.input.config;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import v2x.core.channel.Dice;
import v2x.core.config.DataFile;
import v2x.core.config.Key;
import v2x.core.units.Dimension;
import v2x.input.config.YamlValue.Fields;

/** What one reading of a scenario drew. A draw depends on the seed and the key's path, and on no other draw. */
public final class Draws {
    /** The seed and the tick decide the draws, and the others decide how the rest is read. */
    private static final Set<String> FIXED = Set.of("version", "seed", "tick", "road");

    /** The times that must be whole ticks, besides the periods. */
    private static final Set<String> ON_TICKS = Set.of("at", "duration", "period");

    /** What arriving vehicles draw is no one value of the run, and is not listed. */
    private static final Pattern OF_ARRIVALS =
            Pattern.compile("(variants|demand\\.types|road\\.nodes\\..*\\.vehicle)\\..*");

    private static final int MOST_NAMED = 8;

    /**
     * One value that was drawn.
     *
     * @param text as a scenario would write it
     * @param plain a number in SI units, or else the text
     */
    public record Draw(String path, String text, String plain) {}

    private final Fields document;
    private final long seed;
    private final Map<String, Draw> byPath = new LinkedHashMap<>();
    private final Set<String> distributions = new LinkedHashSet<>();
    private final Set<DataFile> files = new LinkedHashSet<>();
    private boolean usedSeed;

    /** {@code document} is the scenario with its flags applied. */
    public Draws(Fields document) {
        this.document = document;
        seed = document.quantity("seed", Dimension.NUMBER)
                .map(Number::longValue)
                .orElse(1L);
    }

    public long seed() {
        usedSeed = true;
        return seed;
    }

    /** Whether another seed might give a scenario that differs in more than its {@code seed}. */
    public boolean usedSeed() {
        return usedSeed;
    }

    /** Whether there is no draw to list. */
    public boolean isEmpty() {
        return byPath.isEmpty();
    }

    public List<Draw> all() {
        return new ArrayList<>(byPath.values());
    }

    /** Each distribution with its place, since one seed's scenario does not tell two distributions apart. */
    public Set<String> distributions() {
        return Collections.unmodifiableSet(distributions);
    }

    /** The files that the options of a choice name, chosen or not. */
    public Set<DataFile> files() {
        return Collections.unmodifiableSet(files);
    }

    /** "Seed 7 drew vehicles.a.speed = 19.2m/s, ...", with those first whose vehicle or section {@code about} names. */
    public String describe(String about) {
        Set<String> words = Set.copyOf(List.of(about.split("[^\\p{L}\\d_-]+", -1)));
        Map<Boolean, List<Draw>> named = byPath.values().stream()
                .collect(Collectors.partitioningBy(draw -> words.contains(
                        draw.path.replaceFirst("^vehicles\\.", "").replaceFirst("\\..*", ""))));
        var ordered = new ArrayList<>(named.getOrDefault(true, List.of()));
        ordered.addAll(named.getOrDefault(false, List.of()));
        return ordered.stream()
                .limit(MOST_NAMED)
                .map(draw -> InputErrors.quote(draw.path) + " = " + InputErrors.quote(draw.text))
                .collect(Collectors.joining(
                        ", ",
                        "Seed " + seed + " drew ",
                        ordered.size() > MOST_NAMED ? " and " + (ordered.size() - MOST_NAMED) + " more." : "."));
    }

    static boolean mayVary(String path) {
        return !FIXED.contains(path) && !path.endsWith(".id");
    }

    Dice dice(String path) {
        return Dice.of(seed(), "scenario", path);
    }

    void add(Draw draw, Distribution from) {
        if (from.isShared() || !OF_ARRIVALS.matcher(draw.path).matches()) {
            byPath.put(draw.path, draw);
        }
        distributions.add(from.written().origin().path() + "=" + from.written().flow());
    }

    void add(DataFile file) {
        files.add(file);
    }

    /** What a number must be a multiple of, in SI units, or zero if it can be any. */
    BigDecimal step(String path, Class<?> type, Key key) {
        if (type == Duration.class) {
            if (path.equals("sensors.latency")) {
                Draw drawn = byPath.get("sensors.period");
                return drawn != null
                        ? new BigDecimal(drawn.plain)
                        : period(document.section("sensors"), "period", "0.1");
            }
            return key.unit() == Dimension.PERIOD
                            || ON_TICKS.contains(key.value().toLowerCase(Locale.ROOT))
                    ? period(document, "tick", "0.01")
                    : BigDecimal.ZERO;
        }
        return type == double.class || type == Double.class ? BigDecimal.ZERO : BigDecimal.ONE;
    }

    private static BigDecimal period(Fields section, String key, String usualS) {
        return section.quantity(key, Dimension.PERIOD)
                .filter(seconds -> seconds.doubleValue() >= 1e-9)
                .orElse(new BigDecimal(usualS));
    }
}
