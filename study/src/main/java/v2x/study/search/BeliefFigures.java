package v2x.study.search;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.stream.Collectors;
import v2x.core.message.VehicleState;
import v2x.results.files.OutputFolder;
import v2x.results.metrics.MinMax;
import v2x.results.plot.Colours;
import v2x.results.plot.Curve;
import v2x.results.plot.Figure;
import v2x.results.plot.Figure.Series;
import v2x.results.plot.Figure.Style;
import v2x.results.report.HtmlPage;
import v2x.study.FigureFiles;
import v2x.study.search.BeliefRecorder.LossBurst;

/** Plots, for the links that lost most, where the receiver believed the sender to be, where it was, and both speeds. */
record BeliefFigures(BeliefRecorder beliefs, double missAtS, OutputFolder folder, HtmlPage page) {
    private static final int MOST_LINKS = 4;
    private static final double MARGIN_S = 2;
    private static final List<String> HEADER =
            List.of("time_s", "true_distance_m", "believed_distance_m", "sender_speed_mps", "receiver_speed_mps");

    /** Writes them in place of an earlier explanation's, and adds them to the page. */
    void publish() {
        Map<List<String>, List<LossBurst>> byLink = beliefs.bursts().stream()
                .filter(burst -> !beliefs.errorM(burst.from(), burst.to()).isEmpty())
                .collect(Collectors.groupingBy(
                        burst -> List.of(burst.from(), burst.to()), LinkedHashMap::new, Collectors.toList()));
        List<List<LossBurst>> mostLostFirst = byLink.values().stream()
                .sorted(Comparator.comparingInt(
                        bursts -> -bursts.stream().mapToInt(LossBurst::messages).sum()))
                .toList();
        for (int number = 1; number <= MOST_LINKS; number++) {
            FigureFiles.remove(folder, "belief-" + number);
            FigureFiles.remove(folder, "speeds-" + number);
            if (number <= mostLostFirst.size()) {
                publish(mostLostFirst.get(number - 1), number);
            }
        }
    }

    private void publish(List<LossBurst> bursts, int number) {
        String sender = bursts.get(0).from();
        String receiver = bursts.get(0).to();
        NavigableMap<Double, Double> errorM = beliefs.errorM(sender, receiver);
        List<Curve> curves = List.of(new Curve(), new Curve(), new Curve(), new Curve());
        var rows = new ArrayList<List<Object>>();
        beliefs.truthOf(receiver)
                .subMap(bursts.get(0).firstS() - MARGIN_S, missAtS + MARGIN_S)
                .forEach((timeS, own) -> {
                    VehicleState other = beliefs.truthOf(sender).get(timeS);
                    if (other != null) {
                        double distanceM = other.positionM() - own.positionM();
                        double believedM = distanceM + errorM.getOrDefault(timeS, Double.NaN);
                        List<Double> row = List.of(timeS, distanceM, believedM, other.speedMps(), own.speedMps());
                        for (int curve = 0; curve < curves.size(); curve++) {
                            curves.get(curve).add(timeS, row.get(curve + 1));
                        }
                        rows.add(List.copyOf(row));
                    }
                });
        Figure belief = figure(
                "Where " + receiver + " believed " + sender + " to be",
                "Distance of " + sender + " ahead (m)",
                new Series("True", Colours.category(0), Style.LINE, curves.get(0)),
                new Series("As " + receiver + " believed", Colours.ALARM, Style.DASHED, curves.get(1)),
                bursts);
        Figure speeds = figure(
                "Speeds of " + sender + " and " + receiver,
                "Speed (m/s)",
                new Series(sender, Colours.category(0), Style.LINE, curves.get(2)),
                new Series(receiver, Colours.ALARM, Style.DASHED, curves.get(3)),
                bursts);
        new FigureFiles("belief-" + number, belief.withCaption("Front to front, along the road."), HEADER, rows)
                .publish(folder, page);
        new FigureFiles("speeds-" + number, speeds.withCaption("The true speeds."), HEADER, rows).publish(folder, page);
    }

    private static Figure figure(String title, String quantity, Series first, Series second, List<LossBurst> bursts) {
        var range = new MinMax();
        for (Curve curve : List.of(first.curve(), second.curve())) {
            for (int point = 0; point < curve.size(); point++) {
                range.add(curve.y(point));
            }
        }
        // Half a sample each side, so that a single message has a width.
        double halfS = first.curve().size() < 2
                ? 0
                : (first.curve().x(1) - first.curve().x(0)) / 2;
        var low = new Curve();
        var high = new Curve();
        for (LossBurst burst : bursts) {
            double fromS = burst.firstS() - halfS;
            double toS = burst.lastS() + halfS;
            low.add(fromS, range.min()).add(toS, range.min()).add(toS, Double.NaN);
            high.add(fromS, range.max()).add(toS, range.max()).add(toS, Double.NaN);
        }
        var lost = new Series("Messages lost", "#707780", Style.AREA, Curve.band(low, high));
        return Figure.of(title, "Time (s)", quantity, List.of(lost, first, second));
    }
}
