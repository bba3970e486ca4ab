package v2x.core.trace;

import java.time.Duration;
import java.util.Collections;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What the user has said about a trace file, as it was typed. Each {@code with} method passes over a null.
 *
 * @param where the cell that a row must have in each of these columns, or {@link #ANY}
 * @param components the columns that hold a velocity's components
 */
public record TraceOptions(Map<TraceOption, String> values, Map<String, String> where, List<String> components) {
    public static final TraceOptions NONE = new TraceOptions(Map.of(), Map.of(), List.of());

    /** In place of an id: the rows are one series, whatever that column says. */
    public static final String ANY = "*";

    public static TraceOptions of(@Nullable String column, @Nullable String unit) {
        return NONE.with(TraceOption.COLUMN, column).with(TraceOption.UNIT, unit);
    }

    public TraceOptions with(TraceOption option, @Nullable String value) {
        if (value == null) {
            return this;
        }
        var all = new EnumMap<TraceOption, String>(TraceOption.class);
        all.putAll(values);
        all.put(option, value);
        return new TraceOptions(Collections.unmodifiableMap(all), where, components);
    }

    /** The values of the {@link TraceKeys}. */
    public TraceOptions withTableKeys(
            @Nullable Map<String, String> cells,
            @Nullable String timeColumn,
            @Nullable String timeUnit,
            @Nullable Duration step,
            @Nullable String decimalMark) {
        return withWhere(cells)
                .with(TraceOption.TIME_COLUMN, timeColumn)
                .with(TraceOption.TIME_UNIT, timeUnit)
                .with(TraceOption.STEP, step == null ? null : step.toNanos() + "ns")
                .with(TraceOption.DECIMAL_MARK, decimalMark);
    }

    public TraceOptions withWhere(@Nullable Map<String, String> cells) {
        return cells == null
                ? this
                : new TraceOptions(values, Collections.unmodifiableMap(new LinkedHashMap<>(cells)), components);
    }

    public TraceOptions withComponents(@Nullable List<String> columns) {
        return columns == null ? this : new TraceOptions(values, where, List.copyOf(columns));
    }

    public @Nullable String get(TraceOption option) {
        return values.get(option);
    }

    public Set<TraceOption> given() {
        Set<TraceOption> given = EnumSet.noneOf(TraceOption.class);
        given.addAll(values.keySet());
        if (!where.isEmpty()) {
            given.add(TraceOption.WHERE);
        }
        if (!components.isEmpty()) {
            given.add(TraceOption.COMPONENTS);
        }
        return given;
    }
}
