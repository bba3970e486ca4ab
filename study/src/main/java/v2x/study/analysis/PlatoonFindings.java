package v2x.study.analysis;

import static v2x.study.analysis.AnalysisResult.cell;

import java.util.List;
import java.util.Locale;
import v2x.control.stability.PlatoonStringModel;
import v2x.results.plot.Axis;
import v2x.results.plot.Colours;
import v2x.results.plot.Figure;
import v2x.results.plot.Figure.Series;
import v2x.results.plot.Figure.Style;
import v2x.results.report.LabelledRow;

/** What the stability of a platooning law says beyond that of any law: the least time gap, and the tail's swing. */
final class PlatoonFindings {
    private final ParameterGrid grid;
    private final List<PlatoonStringModel> strings;

    /** For each point, or empty. Each takes some thirty analyses, which is too many for a chart over two keys. */
    private final double[] leastTimeGapsS;

    PlatoonFindings(ParameterGrid grid, List<PlatoonStringModel> strings) {
        this.grid = grid;
        this.strings = strings;
        leastTimeGapsS = strings.get(0).hasTimeGapBorder() && grid.axes().size() < 2 && !grid.varies("time_gap")
                ? strings.parallelStream()
                        .mapToDouble(PlatoonStringModel::leastTimeGapS)
                        .toArray()
                : new double[0];
    }

    void addTo(LabelledRow row, int point, List<Double> omegasRadPerS) {
        for (double omega : omegasRadPerS) {
            row.add("tail_gain_at_" + cell(omega), cell(strings.get(point).tailGain(omega)));
        }
        if (leastTimeGapsS.length > 0) {
            row.add("least_time_gap_s", cell(leastTimeGapsS[point]));
        }
    }

    void addTo(AnalysisResult result, List<Double> omegasRadPerS) {
        if (grid.axes().isEmpty()) {
            PlatoonStringModel string = strings.get(0);
            omegasRadPerS.forEach(omega -> result.sayf(
                    "At %s rad/s, the speed of follower %d swings %.4f times as far as the leader's.",
                    cell(omega), string.followers(), string.tailGain(omega)));
            if (leastTimeGapsS.length > 0) {
                result.say("", inWords(leastTimeGapsS[0]));
            }
        } else if (leastTimeGapsS.length > 0) {
            var border = new Series("", Colours.category(0), Style.LINE, grid.curve(point -> leastTimeGapsS[point]));
            result.chart(
                    Figure.of(
                            "Least string-stable time gap",
                            grid.axes().get(0).plotAxis(),
                            Axis.of("Time gap (s)", List.of(0.0)),
                            List.of(border)),
                    "Blank where no time gap up to " + cell(PlatoonStringModel.LONGEST_TIME_GAP_S)
                            + " s is string stable.");
        }
    }

    private static String inWords(double timeGapS) {
        if (Double.isNaN(timeGapS)) {
            return "No time gap up to " + cell(PlatoonStringModel.LONGEST_TIME_GAP_S) + " s is string stable.";
        }
        return timeGapS == PlatoonStringModel.SHORTEST_TIME_GAP_S
                ? "Even a time gap of " + cell(timeGapS) + " s is string stable."
                : String.format(Locale.ROOT, "The least string-stable time gap is %.3f s.", timeGapS);
    }
}
