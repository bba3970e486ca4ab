package v2x.study.reproduce;

import java.util.List;
import java.util.function.Consumer;
import v2x.study.analysis.AnalysisResult;

/** What a plot or a claim needs to be kept of the runs or analyses. */
sealed interface DataNeed {
    /** Whether a metric depends on the machine. */
    static boolean isWallTime(String metric) {
        return metric.matches("vehicles\\..+\\.planning\\.(mean|max)_solve_ms");
    }

    sealed interface RunNeed extends DataNeed {
        PaperPoint point();
    }

    /** Numbers of the summary, for every seed. */
    record MetricNeed(PaperPoint point, List<String> names) implements RunNeed {}

    /** A statistic of the trajectories, for every seed. */
    record StatisticNeed(PaperPoint point, SignalStatistic statistic) implements RunNeed {}

    /** Curves to draw, for the first seed. */
    record CurveNeed(PaperPoint point, TrajectorySignal signal) implements RunNeed {}

    /** {@code check} throws if the result lacks what is wanted of it. */
    record AnalysisNeed(PaperAnalysis analysis, Consumer<AnalysisResult> check) implements DataNeed {}
}
