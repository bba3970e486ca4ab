package v2x.results.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import v2x.results.metrics.MinMax;
import v2x.results.plot.Curve;
import v2x.results.plot.Figure;
import v2x.results.plot.Figure.Series;

/** The end of a run whose leader sways so often that the figure of all speeds is one solid band. */
final class LastSwingsFigure {
    static final String TITLE = "The last swings";

    private static final int MOST_LEGIBLE_SWINGS = 20;
    private static final int SHOWN_SWINGS = 2;

    /** With fewer, the thinned curves no longer have a swing's shape. */
    private static final int LEAST_POINTS_PER_SWING = 12;

    private LastSwingsFigure() {}

    /** {@code speeds} has a series for each vehicle, front first. */
    static Optional<Figure> of(Figure speeds) {
        Curve first = speeds.series().get(0).curve();
        List<Double> risesS = risesS(first);
        if (risesS.size() <= MOST_LEGIBLE_SWINGS || first.size() < LEAST_POINTS_PER_SWING * risesS.size()) {
            return Optional.empty();
        }
        double fromS = risesS.get(risesS.size() - 1 - SHOWN_SWINGS);
        List<Series> series = speeds.series().stream()
                .map(vehicle -> new Series(
                        vehicle.name(),
                        vehicle.colour(),
                        vehicle.style(),
                        vehicle.curve().between(fromS, Double.POSITIVE_INFINITY)))
                .toList();
        return Optional.of(
                Figure.of(TITLE, speeds.x(), speeds.y(), series).withCaption("The end of the run, enlarged."));
    }

    /** When the speed enters the top quarter of its range, having been in the bottom quarter. */
    private static List<Double> risesS(Curve speed) {
        var range = new MinMax();
        for (int point = 0; point < speed.size(); point++) {
            range.add(speed.y(point));
        }
        double quarterMps = (range.max() - range.min()) / 4;
        var risesS = new ArrayList<Double>();
        boolean low = false;
        for (int point = 0; point < speed.size(); point++) {
            if (speed.y(point) < range.min() + quarterMps) {
                low = true;
            } else if (low && speed.y(point) > range.max() - quarterMps) {
                low = false;
                risesS.add(speed.x(point));
            }
        }
        return risesS;
    }
}
