package v2x.emulator;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import v2x.testing.Results;
import v2x.testing.Results.Line;

/** The figures of some links, worked out from messages.csv and link_spans.csv as docs/reference/results.md says. */
final class RecomputedLinks {
    record LinkName(String sender, String receiver, String kind) {
        static LinkName of(Line row) {
            return new LinkName(row.text("sender"), row.text("receiver"), row.text("kind"));
        }
    }

    final List<Double> delaysMs = new ArrayList<>();
    final List<Double> interReceptionsMs = new ArrayList<>();
    final Map<String, Long> lostByCause = new HashMap<>();
    long offered;
    long lost;
    long inFlight;
    long bursts;
    long maxBurst;
    long openMs;
    long maxAgeMs;
    private double ageSumMs2;

    /** Sums up the links that {@code group} gives one key. */
    static <K> Map<K, RecomputedLinks> by(Results run, Function<LinkName, K> group) {
        var messages = new HashMap<LinkName, List<Line>>();
        var groups = new HashMap<K, RecomputedLinks>();
        run.table("messages.csv")
                .forEach(row -> messages.computeIfAbsent(LinkName.of(row), unused -> new ArrayList<>())
                        .add(row));
        messages.forEach((link, rows) -> groups.computeIfAbsent(group.apply(link), unused -> new RecomputedLinks())
                .count(rows));
        for (Line span : run.table("link_spans.csv")) {
            groups.computeIfAbsent(group.apply(LinkName.of(span)), unused -> new RecomputedLinks())
                    .age(span, messages.getOrDefault(LinkName.of(span), List.of()));
        }
        return groups;
    }

    static RecomputedLinks of(Results run, Predicate<LinkName> wanted) {
        return by(run, wanted::test).getOrDefault(true, new RecomputedLinks());
    }

    static long ms(Line row, String column) {
        return Math.round(1000 * row.number(column));
    }

    private void count(List<Line> rows) {
        rows.sort(Comparator.comparingDouble(row -> row.number("sent_s")));
        long burst = 0;
        for (Line row : rows) {
            offered++;
            burst = row.text("outcome").equals("lost") ? burst + 1 : 0;
            bursts += burst == 1 ? 1 : 0;
            maxBurst = Math.max(maxBurst, burst);
            switch (row.text("outcome")) {
                case "lost" -> {
                    lost++;
                    lostByCause.merge(row.text("cause"), 1L, Long::sum);
                }
                case "in_flight" -> inFlight++;
                default -> delaysMs.add(row.number("delay_ms"));
            }
        }
    }

    /** Steps through the span a millisecond at a time. */
    private void age(Line span, List<Line> rows) {
        long startMs = ms(span, "start_s");
        long[] sentMsByArrival = new long[(int) (ms(span, "end_s") - startMs)];
        var arrivals = new ArrayList<Long>();
        for (Line row : rows) {
            long at = row.text("received_s").isEmpty() ? -1 : ms(row, "received_s") - startMs;
            if (at >= 0 && at < sentMsByArrival.length) {
                sentMsByArrival[(int) at] = Math.max(sentMsByArrival[(int) at], ms(row, "sent_s"));
                arrivals.add(at);
            }
        }
        arrivals.sort(null);
        for (int i = 1; i < arrivals.size(); i++) {
            interReceptionsMs.add((double) (arrivals.get(i) - arrivals.get(i - 1)));
        }
        long newestMs = startMs;
        for (int at = 0; at < sentMsByArrival.length; at++) {
            newestMs = Math.max(newestMs, sentMsByArrival[at]);
            ageSumMs2 += (double) (startMs + at - newestMs) + 0.5;
            maxAgeMs = Math.max(maxAgeMs, startMs + at + 1 - newestMs);
            openMs++;
        }
    }

    double meanAgeMs() {
        return ageSumMs2 / (double) openMs;
    }

    double meanDelayMs() {
        return delays().average().orElse(Double.NaN);
    }

    double p99DelayMs() {
        return percentile(delaysMs, 99);
    }

    /** The mean, p99 and max, by name. */
    Map<String, Double> interReceptionMs() {
        double mean = interReceptionsMs.stream().mapToDouble(ms -> ms).average().orElse(Double.NaN);
        return Map.of(
                "mean", mean, "p99", percentile(interReceptionsMs, 99), "max", percentile(interReceptionsMs, 100));
    }

    /** By nearest rank. */
    private static double percentile(List<Double> values, long percent) {
        return values.stream()
                .sorted()
                .skip(Math.max(0, (percent * values.size() + 99) / 100 - 1))
                .findFirst()
                .orElse(Double.NaN);
    }

    private DoubleStream delays() {
        return delaysMs.stream().mapToDouble(Double::doubleValue);
    }
}
