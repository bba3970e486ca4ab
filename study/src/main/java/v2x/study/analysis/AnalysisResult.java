package v2x.study.analysis;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.ObjIntConsumer;
import java.util.stream.Stream;
import v2x.input.scenario.RunFiles;
import v2x.results.files.DecimalWriter;
import v2x.results.files.OutputFolder;
import v2x.results.plot.Figure;
import v2x.results.plot.FigureSize;
import v2x.results.report.HtmlPage;
import v2x.results.report.LabelledRow;

/** The output of an analysis: lines for the terminal, CSV tables and an HTML page. */
public final class AnalysisResult {
    final HtmlPage page = new HtmlPage();

    private final String title;
    private final List<String> lines = new ArrayList<>();
    private final Map<String, List<List<String>>> tables = new LinkedHashMap<>();
    private final Map<String, Figure> figures = new LinkedHashMap<>();

    AnalysisResult(String title) {
        this.title = title;
        page.title(title);
    }

    public List<String> lines() {
        return lines;
    }

    /** Each table's header and rows, by its file's name. */
    public Map<String, List<List<String>>> tables() {
        return tables;
    }

    /** The page's figures, by title. */
    public Map<String, Figure> figures() {
        return figures;
    }

    /** Says it in the terminal, and on the page in a box of this tone. */
    void say(String tone, String line) {
        lines.add(line);
        page.verdict(tone, line);
    }

    void chart(Figure figure, String caption) {
        figure(figure.withCaption(caption), FigureSize.JOURNAL_COLUMN);
    }

    void figure(Figure figure) {
        figure(figure, FigureSize.REPORT_PAGE);
    }

    private void figure(Figure figure, FigureSize size) {
        figures.put(figure.title(), figure);
        page.figure(figure, size);
    }

    /** A line with numbers, in any locale alike. */
    @SuppressWarnings("AnnotateFormatMethod") // that annotation would be a library of its own
    void sayf(String pattern, Object... values) {
        say("", String.format(Locale.ROOT, pattern, values));
    }

    void table(String file, List<String> header, List<List<String>> rows) {
        tables.put(file, Stream.concat(Stream.of(header), rows.stream()).toList());
    }

    /** A row for each point of the grid. {@code columns} adds its cells to those of the varied keys. */
    void table(String file, ParameterGrid grid, ObjIntConsumer<LabelledRow> columns) {
        var rows = new ArrayList<List<String>>();
        var row = new LabelledRow();
        for (int point = 0; point < grid.size(); point++) {
            row = grid.row(point);
            columns.accept(row, point);
            rows.add(row.cells());
        }
        table(file, row.header(), rows);
    }

    /** Ends the page with the value of every key that stayed the same. */
    void keys(ParameterGrid grid, List<?> records) {
        Map<String, String> values = AnalysisKeys.of(records);
        values.keySet().removeIf(grid::varies);
        page.heading("Keys").facts(values);
    }

    static String cell(double number) {
        return Double.isFinite(number) ? DecimalWriter.format(number, 6) : "";
    }

    /** Writes its files, in place of all {@code names} that an earlier analysis left in the folder. */
    public void write(OutputFolder out, List<String> names) {
        names.forEach(out::delete);
        tables.forEach((file, rows) -> out.writeTable(file, rows.get(0), rows.subList(1, rows.size())));
        out.write(RunFiles.REPORT, page.html(title));
    }
}
