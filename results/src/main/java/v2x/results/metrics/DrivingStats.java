package v2x.results.metrics;

import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import v2x.core.node.Truth;
import v2x.monitor.metrics.Summary;

/** How one vehicle was driven: its modes, its guard and its plans. */
final class DrivingStats {
    /** Of the modes that it has left. */
    private Map<String, Double> secondsByMode = Map.of();

    private String mode = "";
    private double modeS;
    private long modeChanges = -1;
    private double guardS;
    private long plans;
    private long infeasiblePlans;
    private long planNanos;
    private long longestPlanNanos;
    private double headwayErrorS = Double.NaN;

    void add(Truth truth, long solveNanos, double roundS) {
        if (!truth.mode().equals(mode)) {
            bank();
            mode = truth.mode();
            modeChanges++;
        }
        modeS += roundS;
        Truth.Conduct conduct = truth.conduct();
        if (conduct != null) {
            guardS += conduct.guardS();
            plans += conduct.plans();
            infeasiblePlans += conduct.infeasiblePlans();
            planNanos += solveNanos;
            longestPlanNanos = Math.max(longestPlanNanos, solveNanos);
            if (conduct.headwayErrorS() != null && !(Math.abs(conduct.headwayErrorS()) <= headwayErrorS)) {
                headwayErrorS = Math.abs(conduct.headwayErrorS());
            }
        }
    }

    private void bank() {
        if (modeS > 0) {
            secondsByMode = new TreeMap<>(secondsByMode);
            secondsByMode.merge(mode, modeS, (before, more) -> before + more);
        }
        modeS = 0;
    }

    Map<String, Double> secondsByMode() {
        var seconds = new TreeMap<>(secondsByMode);
        if (modeS > 0) {
            seconds.merge(mode, modeS, Double::sum);
        }
        seconds.replaceAll((name, sumS) -> tidy(sumS));
        return seconds;
    }

    long modeChanges() {
        return Math.max(0, modeChanges);
    }

    double guardS() {
        return tidy(guardS);
    }

    Summary.@Nullable Planning planning() {
        return plans == 0
                ? null
                : new Summary.Planning(
                        plans,
                        infeasiblePlans,
                        MinMax.finite(headwayErrorS),
                        (double) planNanos / (double) plans / 1e6,
                        (double) longestPlanNanos / 1e6);
    }

    /** A sum of rounds, without its rounding noise. */
    private static double tidy(double seconds) {
        return Math.rint(seconds * 1e6) / 1e6;
    }
}
