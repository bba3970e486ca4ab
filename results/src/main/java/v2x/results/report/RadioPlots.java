package v2x.results.report;

import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import v2x.core.channel.LossCause;
import v2x.core.channel.RadioModel;
import v2x.core.channel.RadioSums;
import v2x.input.scenario.RunFiles;
import v2x.monitor.metrics.RadioFigures;
import v2x.monitor.metrics.RadioFigures.DeliveryAtDistance;
import v2x.results.files.DecimalWriter;
import v2x.results.files.SavedRun;
import v2x.results.plot.Axis;
import v2x.results.plot.Colours;
import v2x.results.plot.Curve;
import v2x.results.plot.Downsampler;
import v2x.results.plot.Figure;
import v2x.results.plot.Figure.Series;
import v2x.results.plot.Figure.Style;

/** Delivery by distance with the causes of loss, and the busy ratio over time. */
final class RadioPlots {
    private static final int MOST_SPANS = 400;
    private static final List<Double> PERCENT = List.of(0.0, 100.0);

    private RadioPlots() {}

    /** Those that the run has data for. Without {@code detail} each is one curve, which can be laid over another. */
    static List<Figure> of(SavedRun run, boolean detail) {
        var figures = new ArrayList<Figure>();
        RadioFigures radio = run.summary().radio();
        if (radio != null && radio.byDistance().stream().anyMatch(bin -> bin.offered() > 0)) {
            figures.add(delivery(radio, detail, warmUpNote(run)));
        }
        if (Files.isRegularFile(run.folder().resolve(RunFiles.BUSY_RATIO))) {
            figures.add(busyRatio(run, detail));
        }
        return figures;
    }

    /** Whether messages were lost to a channel in which the places of the stations matter. */
    static boolean explainLosses(SavedRun run) {
        var network = run.scenario().network();
        return run.summary().messages().lost() > 0
                && (network.radio() != null || network.loss().needsPositions());
    }

    private static String warmUpNote(SavedRun run) {
        return Optional.ofNullable(run.scenario().network().radio())
                .map(RadioModel::warmUp)
                .filter(warmUp -> !warmUp.isZero())
                .map(warmUp ->
                        " The first " + DecimalWriter.format((double) warmUp.toNanos() / 1e9, 6) + " s are left out.")
                .orElse("");
    }

    private static Figure delivery(RadioFigures radio, boolean withCauses, String note) {
        var delivered = new Curve();
        radio.byDistance().forEach(bin -> delivered.add(bin.distanceM(), percent(bin.delivered(), bin)));
        var series = new ArrayList<>(withCauses ? causes(radio.byDistance()) : List.of());
        series.add(new Series("delivered", Colours.category(0), Style.LINE, delivered));
        series.add(new Series("", Colours.category(0), Style.DOTS, delivered));
        Axis distance = Axis.of("Distance (m)", List.of(0.0, 4 * RadioSums.BIN_WIDTH_M));
        return Figure.of("Delivery by distance", distance, Axis.of("Messages (%)", PERCENT), series)
                .withCaption((radio.pairs().equals(RadioFigures.ALL_PAIRS)
                                ? "Over every pair of stations, subscribed or not, and before any loss of the link's own."
                                : "Over the subscribed links, by the distance when the message was sent.")
                        + " The bars above the curve are the losses, by cause." + note);
    }

    /** A bar for each bin, stacked on its delivered share. */
    private static List<Series> causes(List<DeliveryAtDistance> bins) {
        var series = new ArrayList<Series>();
        long[] below = bins.stream().mapToLong(DeliveryAtDistance::delivered).toArray();
        for (LossCause cause : LossCause.values()) {
            var bars = new Curve();
            for (int i = 0; i < bins.size(); i++) {
                DeliveryAtDistance bin = bins.get(i);
                if (bin.lost(cause) > 0) {
                    double left = Math.max(0, bin.distanceM() - RadioSums.BIN_WIDTH_M / 2);
                    double right = bin.distanceM() + RadioSums.BIN_WIDTH_M / 2;
                    double low = percent(below[i], bin);
                    below[i] += bin.lost(cause);
                    double high = percent(below[i], bin);
                    bars.add(left, low).add(right, low).add(right, high).add(left, high);
                    bars.add(Double.NaN, Double.NaN);
                }
            }
            if (bars.size() > 0) {
                series.add(new Series("lost: " + cause.label().replace('_', ' '), colour(cause), Style.AREA, bars));
            }
        }
        return series;
    }

    private static String colour(LossCause cause) {
        return switch (cause) {
            case QUEUE -> Colours.category(4);
            case RANGE -> Colours.category(5);
            case HALF_DUPLEX -> Colours.category(2);
            case COLLISION -> Colours.ALARM;
            case LINK -> Colours.category(3);
        };
    }

    private static double percent(long count, DeliveryAtDistance bin) {
        return 100.0 * (double) count / (double) bin.offered();
    }

    private static Figure busyRatio(SavedRun run, boolean withBusiest) {
        double endS = run.summary().simulatedS();
        var mean = new Downsampler(endS / MOST_SPANS);
        var busiest = new Downsampler(endS / MOST_SPANS);
        run.readTable(RunFiles.BUSY_RATIO, row -> {
            mean.add(row.finite("time_s"), 100 * row.number("mean"));
            busiest.add(row.finite("time_s"), 100 * row.number("max"));
        });
        var series = new ArrayList<Series>();
        if (withBusiest) {
            series.add(new Series("busiest station", Colours.category(1), Style.LINE, busiest.curve()));
        }
        series.add(new Series("mean", Colours.category(0), Style.LINE, mean.curve()));
        Axis time = Axis.of("Time (s)", List.of(0.0, endS));
        return Figure.of("Channel busy ratio", time, Axis.of("Busy ratio (%)", PERCENT), series)
                .withCaption("The share of each 100 ms in which a station found the channel busy, over all stations.");
    }
}
