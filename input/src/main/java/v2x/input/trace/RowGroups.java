package v2x.input.trace;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * A table's first rows, grouped by one column. If that column holds ids, each group is a better series than the whole:
 * its time never repeats, its counter rises, its steps are even, or its values do not jump to and fro.
 */
final class RowGroups {
    /** As a share of the mean value. */
    static final double LARGE_JUMP = 0.25;

    /** Fewer alternations than this happen by chance. */
    private static final int MIN_RETURNS = 4;

    /** A logger's rows are closer together than this, and a schedule's are further apart. */
    private static final double MAX_LOGGED_STEP_S = 2.5;

    /** A row that has a speed or a delay. */
    record TimedValue(TableRow row, double timeS, double value) {}

    private final List<TimedValue> all;
    private final TraceColumn column;
    private final Map<String, List<TimedValue>> byId = new LinkedHashMap<>();

    /** For each id, the times that it was away while other ids had rows. */
    private final Map<String, List<Double>> absencesS = new LinkedHashMap<>();

    private int returns;

    RowGroups(List<TimedValue> readings, TraceColumn column) {
        this.column = column;
        this.all = readings.stream()
                .filter(reading -> !CellSyntax.isAbsent(reading.row().cell(column)))
                .toList();
        String previous = null;
        for (TimedValue reading : all) {
            String id = RowSelection.id(reading.row().cell(column));
            List<TimedValue> group = byId.computeIfAbsent(id, unused -> new ArrayList<>());
            if (!group.isEmpty() && !id.equals(previous)) {
                returns++;
                absencesS
                        .computeIfAbsent(id, unused -> new ArrayList<>())
                        .add(reading.timeS() - group.get(group.size() - 1).timeS());
            }
            group.add(reading);
            previous = id;
        }
    }

    TraceColumn column() {
        return column;
    }

    Collection<String> ids() {
        return byId.keySet();
    }

    int secondIdLine() {
        return List.copyOf(byId.values()).get(1).get(0).row().line();
    }

    boolean arePlausible() {
        return byId.size() > 1 && all.size() >= 2 * byId.size();
    }

    boolean areDense() {
        return stepsS(all).average().orElse(0) <= MAX_LOGGED_STEP_S;
    }

    /** How often the time repeats or steps back. */
    static long clashes(List<TimedValue> readings) {
        return stepsS(readings).filter(stepS -> stepS <= 0).count();
    }

    /** The time repeats as the ids alternate, or steps back as one follows another, but never within an id. */
    boolean explainClashes() {
        boolean alternate = 5 * clashes(all) >= all.size() && 5 * returns >= 3 * (all.size() - byId.size());
        boolean follow = returns == 0 && stepsS(all).anyMatch(stepS -> stepS < 0);
        return (alternate || follow) && byId.values().stream().allMatch(group -> clashes(group) == 0);
    }

    /** A counter that goes to and fro rises within each id, mostly in ones. */
    boolean explainCounter(TraceColumn counter) {
        ToDoubleBiFunction<TimedValue, TimedValue> step =
                (from, to) -> CellSyntax.wholeNumber(to.row().cell(counter))
                        - CellSyntax.wholeNumber(from.row().cell(counter));
        // Two senders may share a packet's number, but any slow reading repeats itself too.
        int leastRise = SequenceColumn.isNamedBy(counter) ? 1 : 0;
        return returns >= MIN_RETURNS
                && withinGroups(step).allMatch(change -> change > 0)
                && 2 * withinGroups(step).filter(change -> change == 1).count() >= all.size() - byId.size()
                && between(all, step).filter(change -> change < leastRise).count() >= Math.max(2, all.size() / 8);
    }

    /** Each id comes back after its own usual step, as senders do. A state that merely recurs stays away longer. */
    boolean takeTurns() {
        long punctual = 0;
        for (Map.Entry<String, List<Double>> absences : absencesS.entrySet()) {
            double[] stepsS = stepsS(byId.getOrDefault(absences.getKey(), List.of()))
                    .sorted()
                    .toArray();
            double usualS = stepsS[stepsS.length / 4];
            punctual += absences.getValue().stream()
                    .filter(absenceS -> stepsS.length > 1 && absenceS <= 1.5 * usualS)
                    .count();
        }
        return returns >= Math.max(MIN_RETURNS, all.size() / 12)
                && all.size() >= 3 * byId.size()
                && 5 * punctual >= 3L * returns;
    }

    /** For ids that take turns: the whole table's steps are long and short, which a single logger's are not. */
    boolean explainUnevenSteps() {
        double[] stepsS = stepsS(all).sorted().toArray();
        double medianS = stepsS[stepsS.length / 2];
        long even = DoubleStream.of(stepsS)
                .filter(stepS -> Math.abs(stepS - medianS) <= medianS / 4)
                .count();
        return 5 * even <= 3L * stepsS.length;
    }

    /** The value changes less than half as much within an id as from row to row, where it changes by this share. */
    boolean explainJumps(double leastShare) {
        ToDoubleBiFunction<TimedValue, TimedValue> jump = (from, to) -> Math.abs(to.value() - from.value());
        double overall = between(all, jump).average().orElse(0);
        double mean = all.stream().mapToDouble(TimedValue::value).average().orElse(0);
        return returns >= MIN_RETURNS
                && overall > leastShare * mean
                && 2 * withinGroups(jump).average().orElse(0) < overall;
    }

    private DoubleStream withinGroups(ToDoubleBiFunction<TimedValue, TimedValue> change) {
        return byId.values().stream().flatMapToDouble(group -> between(group, change));
    }

    private static DoubleStream stepsS(List<TimedValue> readings) {
        return between(readings, (from, to) -> to.timeS() - from.timeS());
    }

    private static DoubleStream between(List<TimedValue> readings, ToDoubleBiFunction<TimedValue, TimedValue> change) {
        return IntStream.range(1, readings.size())
                .mapToDouble(i -> change.applyAsDouble(readings.get(i - 1), readings.get(i)));
    }
}
