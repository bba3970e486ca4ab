package v2x.study.reproduce;

import java.util.Optional;
import java.util.stream.Stream;
import v2x.results.plot.Axis;
import v2x.results.plot.Colours;
import v2x.results.plot.Figure;

/** Our version of a plot of a paper. A label that is empty follows from what is drawn. */
record PaperPlot(String title, String xLabel, String yLabel, PlotContent content) {
    private static final int MOST_LABEL_LETTERS = 44;

    /** What is drawn. */
    interface PlotContent {
        Stream<DataNeed> needs();

        /** Without a title, and empty if nothing that it shows was run. */
        Optional<Figure> draw(PaperData data, LossChannel channel);
    }

    static PaperPlot read(PaperKeys keys, PaperSources sources) {
        PlotContent content;
        if (keys.has("column")) {
            content = TrajectoryPlot.read(keys, sources);
        } else if (keys.has("metric")) {
            content = MetricPlot.read(keys, sources);
        } else if (keys.has("figure") || keys.has("cell")) {
            content = AnalysisPlot.read(keys, sources);
        } else {
            throw keys.mistake("column", "is missing. Give one of column, metric, figure or cell.");
        }
        return new PaperPlot(keys.text("title"), keys.text("x_label", ""), keys.text("y_label", ""), content);
    }

    /** Distinct colours for a few lines, and a ramp for many. */
    static String colour(int index, int count) {
        return count <= 6 ? Colours.category(index) : Colours.ordered(index, count);
    }

    Stream<DataNeed> needs() {
        return content.needs();
    }

    boolean usesRuns() {
        return !(content instanceof AnalysisPlot);
    }

    Optional<Figure> draw(PaperData data, LossChannel channel) {
        return content.draw(data, channel)
                .map(drawn -> new Figure(
                        title,
                        labelled(drawn.x(), xLabel),
                        labelled(drawn.y(), yLabel),
                        drawn.series(),
                        drawn.heatMap(),
                        drawn.referenceLines(),
                        drawn.toScale(),
                        drawn.caption()));
    }

    /** An analysis's label that is too long for its axis is left with the key's name. */
    private static Axis labelled(Axis axis, String given) {
        String label = given.isEmpty() && axis.label().length() > MOST_LABEL_LETTERS
                ? axis.label().replaceFirst(": .*", "")
                : given;
        return label.isEmpty()
                ? axis
                : new Axis(label, axis.values(), axis.names(), axis.logarithmic(), axis.sampled());
    }
}
