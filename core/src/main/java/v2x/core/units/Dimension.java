package v2x.core.units;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What a number measures, and the units that a scenario may write it in. A {@link v2x.core.config.Key} receives it in
 * the first of them, which is the SI unit except for shares and for degrees on the Earth.
 */
public enum Dimension {
    NUMBER("a plain number", "0.5", "=1"),
    SHARE("a share", "30%", "=1", "%=0.01"),
    LENGTH("a length", "25m", "m=1", "km=1000", "cm=0.01", "mm=0.001", "ft=0.3048", "mi=1609.344"),
    TIME("a time", "1.5s", "s=1", "ms=0.001", "us=1e-6", "µs=1e-6", "μs=1e-6", "ns=1e-9", "sec=1", "min=60", "h=3600"),
    SPEED("a speed", "72km/h", "m/s=1", "km/h=10:36", "mph=0.44704", "mps=1", "kph=10:36", "kmh=10:36"),
    ACCELERATION("an acceleration", "3m/s2", "m/s2=1", "m/s²=1", "m/s^2=1", "mps2=1", "g=9.80665"),
    ANGLE("an angle", "10deg", "rad=1", "deg=3.14159265358979323846:180", "°=3.14159265358979323846:180"),
    // On the Earth a bare number is in degrees, as on every map.
    LATITUDE("a latitude", "48.2", "deg=1", "°=1", "n=1", "s=-1", "°n=1", "°s=-1"),
    LONGITUDE("a longitude", "-0.65", "deg=1", "°=1", "e=1", "w=-1", "°e=1", "°w=-1"),
    BEARING("a bearing", "90deg", "deg=1", "°=1", "rad=180:3.14159265358979323846"),
    BIT_RATE(
            "a bit rate",
            "6Mbit/s",
            "bit/s=1",
            "kbit/s=1e3",
            "mbit/s=1e6",
            "gbit/s=1e9",
            "bit=1",
            "kbit=1e3",
            "mbit=1e6",
            "gbit=1e9"),
    SIZE("a size", "200B", "bytes=1", "b=1", "byte=1", "kb=1000", "kib=1024"),
    FLOW(
            "a flow",
            "1600veh/h",
            "veh/s=1",
            "veh/min=1:60",
            "veh/h=1:3600",
            "/s=1",
            "/min=1:60",
            "/h=1:3600",
            "vph=1:3600"),
    ANGULAR_RATE(
            "an angular rate", "0.5rad/s", "rad/s=1", "deg/s=3.14159265358979323846:180", "hz=6.28318530717958647692"),
    // A level in decibels is its own number, with or without its unit.
    POWER_LEVEL("a power in dBm", "20dBm", "dbm=1"),
    ATTENUATION("a level in dB", "47dB", "db=1"),
    /** The time between repetitions, which may also be written as their frequency. */
    PERIOD("a time or a frequency", "100ms or 10Hz", TIME, List.of("hz=1", "khz=1000")),
    /** A ratio of two powers, which may also be written in decibels. */
    POWER_RATIO("a ratio", "0.5 or -3dB", NUMBER, List.of("db=1"));

    /** Those whose units are all multiples of each other, so that any two convert by a factor. */
    public static final List<Dimension> LINEAR =
            Stream.of(values()).filter(dimension -> dimension.base == null).toList();

    private static final Pattern QUANTITY =
            Pattern.compile("([-+]?(?:\\d[\\d_]{0,39}\\.?\\d{0,40}|\\.\\d{1,40})(?:e[-+]?\\d{1,3})?)\\h*(\\D.*)?");

    private final String noun;
    private final String example;

    /** What this measures, if its own units are no multiples of the SI unit. */
    private final @Nullable Dimension base;

    @SuppressWarnings("ImmutableEnumChecker") // filled in the constructor and never handed out
    private final Map<String, String> factorByUnit = new LinkedHashMap<>();

    /** Each unit is {@code name=factor} or {@code name=numerator:denominator}, so that 72 km/h is exactly 20 m/s. */
    Dimension(String noun, String example, String... units) {
        this(noun, example, null, List.of(units));
    }

    Dimension(String noun, String example, @Nullable Dimension base, List<String> units) {
        this.base = base;
        this.noun = noun;
        this.example = example;
        for (String unit : units) {
            int equals = unit.indexOf('=');
            factorByUnit.put(unit.substring(0, equals), unit.substring(equals + 1));
        }
    }

    /** The SI value of a quantity, or nothing if the text is no quantity of this dimension. A bare number is SI. */
    public Optional<BigDecimal> parse(String text) {
        return base == null
                ? scaled(text)
                : base.parse(text).or(() -> scaled(text).flatMap(this::inBaseUnit));
    }

    private Optional<BigDecimal> inBaseUnit(BigDecimal value) {
        if (this == PERIOD) {
            return Optional.of(value)
                    .filter(hertz -> hertz.signum() != 0)
                    .map(hertz -> BigDecimal.ONE.divide(hertz, MathContext.DECIMAL128));
        }
        return Optional.of(StrictMath.pow(10, value.doubleValue() / 10))
                .filter(Double::isFinite)
                .map(BigDecimal::valueOf);
    }

    private Optional<BigDecimal> scaled(String text) {
        Matcher matcher = QUANTITY.matcher(normalised(text));
        if (!matcher.matches()) {
            return Optional.empty();
        }
        var number = new BigDecimal(matcher.group(1).replace("_", ""));
        String unit = matcher.group(2);
        String factor = unit == null ? "1" : factorByUnit.get(unit.replace(" ", ""));
        if (factor == null) {
            return Optional.empty();
        }
        int colon = factor.indexOf(':');
        return Optional.of(
                colon < 0
                        ? number.multiply(new BigDecimal(factor))
                        : number.multiply(new BigDecimal(factor.substring(0, colon)))
                                .divide(new BigDecimal(factor.substring(colon + 1)), MathContext.DECIMAL128));
    }

    /** Whether a saved scenario writes the value as a number with no unit. */
    public boolean isSavedBare() {
        return this == NUMBER || this == POWER_RATIO || this == POWER_LEVEL || this == ATTENUATION;
    }

    /** Whether the text is a number with no unit after it. */
    public static boolean isBare(String text) {
        return NUMBER.parse(text).isPresent();
    }

    /** Text that {@link #parse} reads back to the same double. */
    public String format(double valueSi) {
        if (base != null) {
            return base.format(valueSi);
        }
        BigDecimal value = BigDecimal.valueOf(valueSi);
        if (this == SHARE) {
            return plain(value.movePointRight(2)) + "%";
        }
        if (this == FLOW && Math.rint(valueSi * 3600) / 3600 == valueSi) {
            return plain(BigDecimal.valueOf(Math.rint(valueSi * 3600))) + "veh/h";
        }
        if (this == TIME && valueSi != 0 && Math.abs(valueSi) < 1) {
            return plain(value.movePointRight(3)) + "ms";
        }
        return plain(value) + siUnit();
    }

    /** Every unit, in lower case. A plain number has the empty one. */
    public List<String> units() {
        return Stream.concat(base == null ? Stream.empty() : base.units().stream(), factorByUnit.keySet().stream())
                .toList();
    }

    /** The unit of the values that {@link #parse} gives and {@link #format} takes. */
    public String siUnit() {
        return base == null ? factorByUnit.keySet().iterator().next() : base.siUnit();
    }

    /** For messages: "a speed such as 72km/h (units: m/s, km/h, ...)". */
    public String description() {
        String units = units().stream()
                .filter(unit -> !unit.isEmpty() && unit.chars().allMatch(c -> c < 128))
                .collect(Collectors.joining(", "));
        return noun + " such as " + example + (units.length() < 2 ? "" : " (units: " + units + ")");
    }

    private static String normalised(String text) {
        return text.strip().toLowerCase(Locale.ROOT).replace('\u2212', '-');
    }

    private static String plain(BigDecimal value) {
        BigDecimal stripped = value.stripTrailingZeros();
        return Math.abs(stripped.scale()) > 25 ? stripped.toString() : stripped.toPlainString();
    }
}
