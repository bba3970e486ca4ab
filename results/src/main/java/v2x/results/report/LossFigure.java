package v2x.results.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.TreeMap;
import v2x.core.scenario.Scenario;
import v2x.input.scenario.RunFiles;
import v2x.results.files.DecimalWriter;
import v2x.results.files.SavedRun;
import v2x.results.plot.Colours;
import v2x.results.plot.Curve;
import v2x.results.plot.Figure;
import v2x.results.plot.Figure.Series;
import v2x.results.plot.Figure.Style;

/** Each link's measured loss, with its sampling error, against the configured loss. */
final class LossFigure {
    private static final int MOST_LINKS = 300;
    private static final double Z_95 = 1.959964;

    private record LossCount(String kind, double offered, double lost) {
        double share() {
            return lost / offered;
        }

        /** One end of Wilson's 95% interval. */
        double bound(int sign) {
            double z2 = Z_95 * Z_95;
            return (lost + z2 / 2 + sign * Z_95 * Math.sqrt(lost * (1 - share()) + z2 / 4)) / (offered + z2);
        }
    }

    private LossFigure() {}

    /** With a shared radio, a second network or an event that changes the loss, no one value is the configured one. */
    private static boolean lossChanges(Scenario scenario) {
        return scenario.network().radio() != null
                || !scenario.directOnly()
                || scenario.events().stream()
                        .anyMatch(event ->
                                event.network() != null && event.network().loss() != null);
    }

    static Figure of(SavedRun run) {
        var links = new ArrayList<LossCount>();
        run.readTable(
                RunFiles.LINKS,
                row -> links.add(new LossCount(row.text("kind"), row.number("offered"), row.number("lost"))));
        links.removeIf(link -> link.offered() == 0);
        links.sort(Comparator.comparingDouble(LossCount::share).thenComparing(LossCount::kind));
        var whiskers = new Curve();
        var dotsByKind = new TreeMap<String, Curve>(Comparator.reverseOrder());
        int shown = Math.min(MOST_LINKS, links.size());
        for (int i = 0; i < shown; i++) {
            int rank = (int) ((long) i * (links.size() - 1) / Math.max(1, shown - 1));
            LossCount link = links.get(rank);
            whiskers.add(rank + 1, 100 * link.bound(-1))
                    .add(rank + 1, 100 * link.bound(1))
                    .add(rank + 1, Double.NaN);
            dotsByKind.computeIfAbsent(link.kind(), kind -> new Curve()).add(rank + 1, 100 * link.share());
        }
        var series = new ArrayList<Series>();
        series.add(new Series("95% interval", Colours.QUIET, Style.LINE, whiskers));
        dotsByKind.forEach(
                (kind, dots) -> series.add(new Series(kind, Colours.category(series.size() - 1), Style.DOTS, dots)));
        Figure figure = Figure.of("Measured loss", "Link, in order of loss", "Messages lost (%)", series)
                .withCaption(
                        "One dot for each sender, receiver and kind of message. The intervals assume independent losses.");
        double percent = 100 * run.scenario().network().loss().expectedLoss().orElse(Double.NaN);
        return lossChanges(run.scenario())
                ? figure
                : figure.withReferenceLine("configured: " + DecimalWriter.format(percent, 2) + "%", percent);
    }
}
