package v2x.study.search;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.stream.Collectors;
import v2x.core.message.VehicleState;
import v2x.monitor.metrics.Range;
import v2x.monitor.plot.Colours;
import v2x.monitor.plot.Curve;
import v2x.monitor.plot.Figure.Series;
import v2x.monitor.plot.Figure.Style;
import v2x.monitor.plot.Plate;
import v2x.monitor.plot.Scale;
import v2x.study.print.Exhibit;
import v2x.study.search.Witness.Burst;

/** Belief against truth, and the two vehicles' speeds, on the links that lost most. */
final class BeliefFigures {
    static final int MOST_LINKS = 4;
    private static final double MARGIN_S = 2;
    private static final List<String> HEADER =
            List.of("time_s", "true_distance_m", "believed_distance_m", "sender_speed_mps", "receiver_speed_mps");

    private BeliefFigures() {}

    /** The stems of all the figures that an explanation can have. */
    static List<String> stems() {
        var stems = new ArrayList<String>();
        for (int number = 1; number <= MOST_LINKS; number++) {
            stems.addAll(List.of("belief-" + number, "speeds-" + number));
        }
        return stems;
    }

    static List<Exhibit> of(Witness witness, double missAtS) {
        Map<List<String>, List<Burst>> byLink = witness.bursts().stream()
                .filter(burst -> !witness.errorM(burst.from(), burst.to()).isEmpty())
                .collect(Collectors.groupingBy(
                        burst -> List.of(burst.from(), burst.to()), LinkedHashMap::new, Collectors.toList()));
        var exhibits = new ArrayList<Exhibit>();
        byLink.values().stream()
                .sorted(Comparator.comparingInt(
                        bursts -> -bursts.stream().mapToInt(Burst::messages).sum()))
                .limit(MOST_LINKS)
                .forEach(bursts -> exhibits.addAll(ofLink(bursts, witness, missAtS, exhibits.size() / 2 + 1)));
        return exhibits;
    }

    private static List<Exhibit> ofLink(List<Burst> bursts, Witness witness, double missAtS, int number) {
        String sender = bursts.get(0).from();
        String receiver = bursts.get(0).to();
        NavigableMap<Double, Double> errorM = witness.errorM(sender, receiver);
        List<Curve> curves = List.of(new Curve(), new Curve(), new Curve(), new Curve());
        var rows = new ArrayList<List<Object>>();
        witness.truthOf(receiver)
                .subMap(bursts.get(0).firstS() - MARGIN_S, missAtS + MARGIN_S)
                .forEach((timeS, own) -> {
                    VehicleState other = witness.truthOf(sender).get(timeS);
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
        Plate belief = plate(
                "Where " + receiver + " believed " + sender + " to be",
                "Distance of " + sender + " ahead (m)",
                new Series("True", Colours.category(0), Style.LINE, curves.get(0)),
                new Series("As " + receiver + " believed", Colours.ALARM, Style.DASHED, curves.get(1)),
                bursts);
        Plate speeds = plate(
                "Speeds of " + sender + " and " + receiver,
                "Speed (m/s)",
                new Series(sender, Colours.category(0), Style.LINE, curves.get(2)),
                new Series(receiver, Colours.ALARM, Style.DASHED, curves.get(3)),
                bursts);
        return List.of(
                new Exhibit("belief-" + number, belief, "Front to front, along the road.", HEADER, rows),
                new Exhibit("speeds-" + number, speeds, "The true speeds.", HEADER, rows));
    }

    private static Plate plate(String title, String quantity, Series first, Series second, List<Burst> bursts) {
        var range = new Range();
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
        for (Burst burst : bursts) {
            double fromS = burst.firstS() - halfS;
            double toS = burst.lastS() + halfS;
            low.add(fromS, range.min()).add(toS, range.min()).add(toS, Double.NaN);
            high.add(fromS, range.max()).add(toS, range.max()).add(toS, Double.NaN);
        }
        var lost = new Series("Messages lost", "#707780", Style.AREA, Plate.band(low, high));
        return new Plate(
                title, Scale.of("Time (s)", List.of()), Scale.of(quantity, List.of()), List.of(lost, first, second));
    }
}
