package v2x.results.metrics;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import v2x.core.frame.SlotTable;
import v2x.monitor.metrics.Summary;

/** The last, mean, least and greatest of each number that programs return under {@code log}. */
public final class LogMetrics {
    /** A program that makes up a name in every round must not fill the memory. Further names are only in log.csv. */
    public static final int MOST_NAMES = 100;

    /** One name's values, of one node or of several. */
    private static final class LoggedValues {
        private final MinMax range = new MinMax();
        private double sum;
        private long count;
        private double sumOfLast;
        private long nodes;

        void add(double value) {
            range.add(value);
            sum += value;
            count++;
            sumOfLast = value;
            nodes = 1;
        }

        void absorb(LoggedValues other) {
            range.add(other.range.min(), other.range.max());
            sum += other.sum;
            count += other.count;
            sumOfLast += other.sumOfLast;
            nodes += other.nodes;
        }

        @Nullable
        Double figure(String statistic) {
            return MinMax.finite(
                    switch (statistic) {
                        case "last" -> sumOfLast / (double) nodes;
                        case "mean" -> sum / (double) count;
                        case "min" -> range.min();
                        default -> range.max();
                    });
        }
    }

    /** By name. Each has an entry here, with the values of the demand's vehicles that have left. */
    private final Map<String, LoggedValues> departed = new TreeMap<>();

    private final Map<Integer, Map<String, LoggedValues>> bySlot = new TreeMap<>();

    void add(int slot, Map<String, Double> numbers) {
        Map<String, LoggedValues> own = bySlot.computeIfAbsent(slot, unused -> new HashMap<>());
        numbers.forEach((name, value) -> {
            if (departed.size() < MOST_NAMES) {
                departed.computeIfAbsent(name, unused -> new LoggedValues());
            }
            if (departed.containsKey(name)) {
                own.computeIfAbsent(name, unused -> new LoggedValues()).add(value);
            }
        });
    }

    /** Clears a slot for its next vehicle. */
    void forget(int slot) {
        Map<String, LoggedValues> own = bySlot.remove(slot);
        if (own != null) {
            own.forEach((name, values) ->
                    departed.computeIfAbsent(name, unused -> new LoggedValues()).absorb(values));
        }
    }

    /** Their part of the "metrics" of summary.json. */
    Map<String, Summary.FigureValues> values(SlotTable slots) {
        var figures = new LinkedHashMap<String, Summary.FigureValues>();
        departed.forEach((name, gone) -> {
            var all = new LoggedValues();
            all.absorb(gone);
            var listed = new LinkedHashMap<String, LoggedValues>();
            bySlot.forEach((slot, own) -> {
                LoggedValues values = own.get(name);
                if (values != null) {
                    all.absorb(values);
                    if (slot < slots.listed()) {
                        listed.put(slots.id(slot), values);
                    }
                }
            });
            for (String statistic : LoggedFigure.STATISTICS) {
                var byId = new LinkedHashMap<String, @Nullable Double>();
                listed.forEach((id, values) -> byId.put(id, values.figure(statistic)));
                var figure = new LoggedFigure(null, name, statistic);
                figures.put(figure.path(), new Summary.FigureValues(figure.label(), "", all.figure(statistic), byId));
            }
        });
        return figures;
    }
}
