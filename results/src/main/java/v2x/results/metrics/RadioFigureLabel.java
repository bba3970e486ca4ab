package v2x.results.metrics;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import v2x.core.channel.RadioSums;

/**
 * A number under {@code radio} in summary.json.
 *
 * @param path how a requirement or a plot names it
 * @param unit empty for a share
 */
public record RadioFigureLabel(String path, String unit, String label) {
    /** A bin's centre follows, as in {@code radio.pdr_at.100m}. */
    public static final String PDR_AT = "radio.pdr_at.";

    public static final List<RadioFigureLabel> ALL = Stream.concat(
                    Stream.of(
                            new RadioFigureLabel("radio.cbr.mean", "", "Mean channel busy ratio"),
                            new RadioFigureLabel("radio.cbr.deviation", "", "Deviation of the busy ratio"),
                            new RadioFigureLabel("radio.cbr.max", "", "Greatest channel busy ratio"),
                            new RadioFigureLabel("radio.sent_share", "", "Share of messages sent"),
                            new RadioFigureLabel("radio.late_share", "", "Share of frames that are late"),
                            new RadioFigureLabel("radio.delay_ms", "ms", "Mean delay of a frame"),
                            new RadioFigureLabel("radio.inter_reception_ms.mean", "ms", "Mean inter-reception time"),
                            new RadioFigureLabel("radio.inter_reception_ms.p99", "ms", "Inter-reception time, p99"),
                            new RadioFigureLabel("radio.inter_reception_ms.max", "ms", "Longest inter-reception time"),
                            new RadioFigureLabel("radio.throughput_kbps", "kbit/s", "Throughput")),
                    IntStream.range(0, RadioSums.BINS).mapToObj(bin -> deliveryAt(bin * RadioSums.BIN_WIDTH_M)))
            .toList();

    private static RadioFigureLabel deliveryAt(double distanceM) {
        return new RadioFigureLabel(
                PDR_AT + nameOfDistance(distanceM), "", "Delivery ratio at " + Math.round(distanceM) + " m");
    }

    static String nameOfDistance(double distanceM) {
        return Math.round(distanceM) + "m";
    }

    public static Optional<RadioFigureLabel> of(String path) {
        return ALL.stream().filter(figure -> figure.path().equals(path)).findFirst();
    }
}
