package v2x.study.analysis;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import v2x.input.scenario.RunFiles;
import v2x.results.files.DecimalWriter;
import v2x.results.files.OutputFolder;
import v2x.results.plot.Figure;
import v2x.results.plot.FigureSize;
import v2x.results.report.HtmlPage;

/** The output of an analysis: lines for the terminal, CSV tables and an HTML page. */
public final class AnalysisResult {
    final HtmlPage page = new HtmlPage();

    private final String title;
    private final List<String> lines = new ArrayList<>();
    private final Map<String, List<List<String>>> tables = new LinkedHashMap<>();

    AnalysisResult(String title) {
        this.title = title;
        page.element("h1", "", title);
    }

    public List<String> lines() {
        return lines;
    }

    /** Says it in the terminal, and on the page in a box of this style. */
    void say(String style, String line) {
        lines.add(line);
        page.element("p", "verdict " + style, line);
    }

    void chart(Figure figure, String caption) {
        page.figure(figure.withCaption(caption), FigureSize.JOURNAL_COLUMN);
    }

    void table(String file, List<String> header, Stream<List<String>> rows) {
        tables.put(file, Stream.concat(Stream.of(header), rows).toList());
    }

    /** A row for each point of the grid, after the varied keys. */
    void table(String file, ParameterGrid grid, List<String> header, IntFunction<List<String>> row) {
        table(
                file,
                Stream.concat(grid.axes().stream().map(ParameterGrid.GridAxis::path), header.stream())
                        .toList(),
                IntStream.range(0, grid.size())
                        .mapToObj(point -> Stream.concat(grid.cells(point).stream(), row.apply(point).stream())
                                .toList()));
    }

    /** Ends the page with the value of every key that stayed the same. */
    void keys(ParameterGrid grid, List<?> records) {
        Map<String, String> values = AnalysisKeys.of(records);
        values.keySet().removeIf(grid::varies);
        page.element("h2", "", "Keys").facts(values);
    }

    static String cell(double number) {
        return Double.isFinite(number) ? DecimalWriter.format(number, 6) : "";
    }

    /** Writes its files, in place of all {@code names} that an earlier analysis left in the folder. */
    public void write(OutputFolder out, List<String> names) {
        names.forEach(out::delete);
        tables.forEach((name, rows) -> out.writeTable(name, rows.get(0), rows.subList(1, rows.size())));
        out.write(RunFiles.REPORT, page.html(title));
    }
}
