package v2x.results.plot;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.Test;
import v2x.results.plot.Figure.Series;
import v2x.results.plot.Figure.Style;

class FigureRendererTest {
    private static String svg(Figure figure, FigureSize size) {
        return new FigureRenderer(figure, size).svg();
    }

    private static Series line(String name, Curve curve) {
        return new Series(name, "#123456", Style.LINE, curve);
    }

    /** The width and height of the line with this tooltip, from its first point to its last. */
    private static double[] extentPt(String svg, String name) {
        Matcher path = Pattern.compile("l([^\"]*)\"><title>" + name + "<").matcher(svg);
        assertThat(path.find()).isTrue();
        double[] extent = new double[2];
        String[] numbers = path.group(1).split("[ ,]", -1);
        for (int i = 0; i < numbers.length; i++) {
            extent[i % 2] += Double.parseDouble(numbers[i]);
        }
        return extent;
    }

    @Test
    void onAPageEveryLineHasATooltipAndTheLegendShowsASampleOfThemAndEveryMark() {
        var series = new ArrayList<Series>();
        IntStream.range(0, 100).forEach(n -> series.add(line("v" + n, Curve.line(0, n, 1, n))));
        series.add(new Series("collision", Colours.ALARM, Style.CROSSES, new Curve().add(0.5, 50)));

        String svg = svg(Figure.of("Many", "x", "y", series), FigureSize.REPORT_PAGE);

        assertThat(svg)
                .contains(series.stream()
                        .map(one -> "<title>" + one.name() + "</title>")
                        .toList());
        assertThat(svg).contains(">v0</text>", ">collision</text>").doesNotContain(">v1</text>");
    }

    @Test
    void aDiagonalOfManySmallStepsIsAsWideAsItIsHighWhenDrawnToScale() {
        var diagonal = new Curve();
        IntStream.range(0, 10_000).forEach(n -> diagonal.add(n, n));

        String svg =
                svg(Figure.of("Map", "x", "y", List.of(line("car", diagonal))).drawnToScale(), FigureSize.REPORT_PAGE);

        // Each end is rounded to a tenth of a point, and a tall map is 360 pt high with a margin of 4% at each end.
        assertThat(extentPt(svg, "car")).containsExactly(new double[] {360 / 1.08, -360 / 1.08}, within(0.1));
    }

    @Test
    void theAxisGrowsToHoldAGuideButNotAnInfiniteOne() {
        Figure figure = Figure.of("Gaps", "x", "y", List.of(line("car", Curve.line(0, 50, 1, 51))))
                .withReferenceLine("limit", 100)
                .withReferenceLine("nowhere", Double.POSITIVE_INFINITY);

        assertThat(svg(figure, FigureSize.REPORT_PAGE))
                .contains(">limit</text>", ">100</text>")
                .doesNotContain("nowhere");
    }

    @Test
    void thePdfIsOneColumnWideAndItsTextCanBeSearched() throws IOException {
        Figure figure = Figure.of("Gaps", "Time (s)", "Gap (m)", List.of(line("follower", Curve.line(0, 5, 1, 6))));

        try (PDDocument pdf = Loader.loadPDF(new FigureRenderer(figure, FigureSize.JOURNAL_COLUMN).pdf())) {
            assertThat(pdf.getPage(0).getMediaBox().getWidth()).isEqualTo(3.5f * 72);
            assertThat(new PDFTextStripper().getText(pdf)).contains("Time (s)", "follower");
        }
    }

    @Test
    void everyNameIsShownEvenIfTheyDoNotFitSideBySide() {
        List<String> names =
                IntStream.range(0, 12).mapToObj(n -> "a long name " + n).toList();

        String svg =
                svg(Figure.of("Cases", Axis.named("case", names), Axis.of("y"), List.of()), FigureSize.JOURNAL_COLUMN);

        assertThat(svg).contains(names.stream().map(name -> ">" + name + "<").toList());
    }

    @Test
    void aBandRunsOutAlongItsLowerEdgeAndBackAlongItsUpperOneAndHasTheirGaps() {
        Curve low = new Curve().add(0, 1).add(1, 2).add(2, Double.NaN).add(3, 4);
        Curve high = new Curve().add(0, 5).add(1, 6).add(2, 7).add(3, 8);

        Curve band = Curve.band(low, high);

        assertThat(IntStream.range(0, band.size()).mapToObj(band::y))
                .containsExactly(1.0, 2.0, 6.0, 5.0, Double.NaN, 4.0, 8.0, Double.NaN);
    }

    @Test
    void aFineGridOfTwoRegionsIsASmallFileThatKeepsNamesAsText() {
        List<Double> steps = IntStream.range(0, 200).asDoubleStream().boxed().toList();
        List<Double> cells = IntStream.range(0, 200 * 200)
                .mapToObj(cell -> cell % 200 > cell / 200 ? 1.0 : 0.0)
                .toList();
        var map = new HeatMap(
                Axis.of("x", steps), Axis.of("y", steps), Axis.named("", List.of("<stable>", "not")), cells);

        String svg = svg(Figure.of("Regions", map), FigureSize.JOURNAL_COLUMN);

        assertThat(svg).contains("&lt;stable&gt;", Colours.category(0), Colours.category(1));
        assertThat(svg.length()).isLessThan(40_000);
    }

    private static List<String> numbers(Figure figure) {
        return Pattern.compile(">(-?[\\d.]+)</text>")
                .matcher(svg(figure, FigureSize.REPORT_PAGE))
                .results()
                .map(found -> found.group(1))
                .toList();
    }

    @Test
    void countsHaveWholeTicks() {
        assertThat(numbers(Figure.of("Counts", "x", "y", List.of(line("n", Curve.line(1, 7, 3, 8))))))
                .containsExactly("1", "2", "3", "7", "8");
        assertThat(numbers(Figure.of("Means", "x", "y", List.of(line("n", Curve.line(1, 7, 3, 7.9))))))
                .contains("7.5");
    }

    @Test
    void aMapOfSamplesHasTicksOnlyAtThem() {
        var map = new HeatMap(
                Axis.of("x", List.of(0.0, 30.0)).atSamples(),
                Axis.of("y", List.of(0.25, 0.7)).atSamples(),
                Axis.named("", List.of("one class")),
                List.of(0.0, 0.0, 0.0, 0.0));

        assertThat(numbers(Figure.of("Map", map))).containsExactly("0", "30", "0.25", "0.7");
    }
}
