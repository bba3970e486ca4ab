package v2x.study;

import java.util.List;
import v2x.results.files.OutputFolder;
import v2x.results.plot.Figure;
import v2x.results.plot.FigureRenderer;
import v2x.results.plot.FigureSize;
import v2x.results.report.HtmlPage;

/**
 * A figure of a study with the numbers behind it, as files that are ready for a paper.
 *
 * @param stem the name of its files
 */
public record FigureFiles(String stem, Figure figure, List<String> header, List<List<Object>> rows) {
    public static final String FOLDER = "figures";

    /** Any text as part of a file's name on any system. */
    public static String stemOf(String text) {
        String safe = text.replaceAll("[^A-Za-z0-9_.]+", "-").replaceAll("^[-.]+|[-.]+$", "");
        return safe.substring(0, Math.min(safe.length(), 80));
    }

    /** Takes away the files of an earlier figure, which would pass for a new one's. */
    public static void remove(OutputFolder study, String stem) {
        for (String ending : List.of(".svg", ".pdf", ".csv")) {
            study.delete(FOLDER + "/" + stem + ending);
        }
    }

    /** Writes it as SVG, PDF and CSV under figures/, and adds it to the page. */
    public void publish(OutputFolder study, HtmlPage page) {
        OutputFolder figures = study.child(FOLDER);
        var renderer = new FigureRenderer(figure, FigureSize.JOURNAL_COLUMN);
        figures.write(stem + ".svg", renderer.svg() + "\n");
        figures.write(stem + ".pdf", renderer.pdf());
        figures.writeTable(stem + ".csv", header, rows);
        String files = " Files: " + FOLDER + "/" + stem + ".svg, .pdf and .csv.";
        page.figure(figure.withCaption(figure.caption() + files), FigureSize.JOURNAL_COLUMN);
    }
}
