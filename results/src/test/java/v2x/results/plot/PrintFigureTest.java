package v2x.results.plot;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class PrintFigureTest {
    @Test
    void everyNameIsShownEvenIfTheyDoNotFitSideBySide() {
        List<String> names =
                IntStream.range(0, 12).mapToObj(n -> "a long name " + n).toList();

        String svg =
                new PrintFigure("Cases", PrintAxis.named("case", names), PrintAxis.of("y", List.of()), List.of()).svg();

        assertThat(svg).contains(names.stream().map(name -> ">" + name + "<").toList());
    }

    @Test
    void aBandRunsOutAlongItsLowerEdgeAndBackAlongItsUpperOneAndHasTheirGaps() {
        Curve low = new Curve().add(0, 1).add(1, 2).add(2, Double.NaN).add(3, 4);
        Curve high = new Curve().add(0, 5).add(1, 6).add(2, 7).add(3, 8);

        Curve band = PrintFigure.band(low, high);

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
                PrintAxis.of("x", steps),
                PrintAxis.of("y", steps),
                PrintAxis.named("", List.of("<stable>", "not")),
                cells);

        String svg = new PrintFigure("Regions", map, List.of()).svg();

        assertThat(svg).contains("&lt;stable&gt;", Colours.category(0), Colours.category(1));
        assertThat(svg.length()).isLessThan(40_000);
    }
}
