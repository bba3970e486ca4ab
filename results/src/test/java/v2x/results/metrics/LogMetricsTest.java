package v2x.results.metrics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.entry;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import v2x.core.frame.NodeReport;
import v2x.monitor.metrics.Summary;

class LogMetricsTest {
    private static NodeReport logging(Map<String, Double> numbers) {
        return new NodeReport(ScriptedRun.at(0, 10).truth(), List.of(), List.of(), 0, numbers, null, null);
    }

    @Test
    void aRunsMeanIsOverAllValuesAndItsLastIsTheMeanOfTheNodesLast() {
        Map<String, Summary.FigureValues> figures = new ScriptedRun()
                .frame(logging(Map.of("e", 1.0)), logging(Map.of("e", -4.0)))
                .frame(logging(Map.of("e", 9.0)), logging(Map.of("own", 7.0)))
                .frame(logging(Map.of("e", 2.0)), logging(null))
                .summary()
                .metrics();

        assertThat(figures.get("log.e.mean").value()).isEqualTo((1 - 4 + 9 + 2) / 4.0);
        assertThat(figures.get("log.e.last").value()).isEqualTo((2 - 4) / 2.0);
        assertThat(figures.get("log.e.min").value()).isEqualTo(-4);
        assertThat(figures.get("log.e.max").value()).isEqualTo(9);
        assertThat(figures.get("log.e.mean").vehicles()).containsExactly(entry("a", 4.0), entry("b", -4.0));
        assertThat(figures.get("log.own.last").vehicles()).containsExactly(entry("b", 7.0));
    }

    @Test
    void aNewNameInEveryRoundDoesNotGrowTheSummaryForEver() {
        var run = new ScriptedRun();
        for (int round = 0; round < 150; round++) {
            run.frame(logging(Map.of("n" + round, 1.0)), logging(Map.of("n0", (double) round)));
        }

        assertThat(run.summary().metrics()).hasSize(4 * 100);
        assertThat(run.summary().metrics().get("log.n0.max").value()).isEqualTo(149);
    }
}
