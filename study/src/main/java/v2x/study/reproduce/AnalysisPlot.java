package v2x.study.reproduce;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import v2x.results.plot.Figure;
import v2x.results.plot.Figure.Series;
import v2x.results.plot.Figure.Style;
import v2x.study.analysis.AnalysisResult;
import v2x.study.measure.MetricLabels;

/** One of an analysis's own figures, or columns of its table. */
record AnalysisPlot(PaperAnalysis analysis, Function<AnalysisResult, Figure> drawing) implements PaperPlot.PlotContent {
    static AnalysisPlot read(PaperKeys keys, PaperSources sources) {
        if (keys.has("figure")) {
            return new AnalysisPlot(
                    sources.analysis(keys),
                    result -> requireNonNull(result.figures()
                            .get(keys.oneOf("figure", result.figures().keySet()))));
        }
        AnalysisCells cells = AnalysisCells.read(keys, sources);
        List<String> columns = keys.texts("cell");
        if (columns.isEmpty()) {
            throw keys.mistake("cell", "must name at least one column.");
        }
        List<String> varied = cells.table().equals(cells.analysis().firstTable())
                ? cells.analysis().varied()
                : List.of();
        return new AnalysisPlot(cells.analysis(), result -> lines(result, cells, columns, varied, sources.labels()));
    }

    /** A line for each column, at each value of the varied key that is not along the axis. */
    private static Figure lines(
            AnalysisResult result,
            AnalysisCells cells,
            List<String> columns,
            List<String> varied,
            MetricLabels labels) {
        String against = cells.xColumn(result);
        Optional<String> other = varied.stream()
                .filter(key -> !key.equals(against) && !cells.where().containsKey(key))
                .findFirst();
        Map<String, List<List<String>>> groups = cells.rows(result).stream()
                .collect(Collectors.groupingBy(
                        row -> other.map(key -> key + "=" + row.get(cells.column(result, "against", key)))
                                .orElse(""),
                        LinkedHashMap::new,
                        Collectors.toList()));
        var series = new ArrayList<Series>();
        for (String column : columns) {
            groups.forEach((group, rows) -> series.add(new Series(
                    ((columns.size() > 1 ? labels.title(column) : "") + " " + group).strip(),
                    PaperPlot.colour(series.size(), columns.size() * groups.size()),
                    Style.LINE,
                    cells.curve(result, rows, column))));
        }
        return Figure.of("", against, labels.axis(columns.get(0)), series);
    }

    @Override
    public Stream<DataNeed> needs() {
        return Stream.of(new DataNeed.AnalysisNeed(analysis, result -> {
            var unused = drawing.apply(result);
        }));
    }

    @Override
    public Optional<Figure> draw(PaperData data, LossChannel channel) {
        return data.result(analysis).map(drawing);
    }
}
