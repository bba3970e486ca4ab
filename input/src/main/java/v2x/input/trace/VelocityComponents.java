package v2x.input.trace;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import v2x.core.trace.TraceOption;

/** Finds the columns that hold a velocity along two or three axes, such as vx and vy, in a table with no speed. */
final class VelocityComponents {
    private static final String AXIS = "[xyzned]|u|north|east|down|up|long?|lat|longitudinal|lateral";
    private static final Pattern AXIS_WORD = Pattern.compile("\\b(?:(v|vel|velocity|speed) ?(" + AXIS + ")|(" + AXIS
            + ") ?(v|vel|velocity|speed)|linear (" + AXIS + "))\\b");

    private VelocityComponents() {}

    /** Empty if the speed is in one column. */
    static List<TraceColumn> of(TraceTable table, @Nullable TraceColumn time) {
        TraceFile source = table.source();
        source.refuseBoth(TraceOption.COLUMN, TraceOption.COMPONENTS);
        List<TraceColumn> asked = source.options().components().stream()
                .map(name -> table.column(name, TraceOption.COMPONENTS))
                .toList();
        if (asked.size() > 3
                || asked.stream().distinct().count() < asked.size()
                || (time != null && asked.contains(time))) {
            throw source.error("a velocity has up to three components, each in a column of its own. Name them with "
                    + TraceOption.COMPONENTS.usage() + ".");
        }
        if (!asked.isEmpty() || source.option(TraceOption.COLUMN) != null) {
            return asked;
        }
        Map<String, List<TraceColumn>> byOwner = new LinkedHashMap<>();
        for (TraceColumn column :
                table.columns(column -> !column.equals(time) && !column.words().contains("angular"))) {
            Matcher axis = AXIS_WORD.matcher(column.words());
            if (axis.find()) {
                byOwner.computeIfAbsent(axis.replaceFirst("").strip(), unused -> new ArrayList<>())
                        .add(column);
            }
        }
        List<TraceColumn> speeds = new ArrayList<>(TraceQuantity.SPEED.namedAmong(table.columns()));
        byOwner.values().forEach(speeds::removeAll);
        // xVelocity and yVelocity go before precedingXVelocity.
        List<TraceColumn> found =
                byOwner.size() == 1 ? byOwner.values().iterator().next() : byOwner.getOrDefault("", List.of());
        if (!speeds.isEmpty() || found.size() < 2 || found.size() > 3) {
            return List.of();
        }
        source.note("took the speed as the length of the velocity in " + TraceTable.list(found) + ". For others, use "
                + TraceOption.COMPONENTS.usage() + ".");
        return found;
    }
}
