package v2x.study.risk;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import v2x.study.measure.IntervalEstimate;

/**
 * What a point's independent estimates say together.
 *
 * @param size how many plain runs each began with
 */
record RiskAnswer(List<SplittingEstimate> estimates, int size) {
    boolean found() {
        return estimates.stream().anyMatch(estimate -> estimate.probability() > 0);
    }

    /** With no failure found there is no value, and the upper end is the bound that the plain runs give. */
    IntervalEstimate probability() {
        if (!found()) {
            return new IntervalEstimate(Double.NaN, Double.NaN, IntervalEstimate.failureRateBound(plainRuns()));
        }
        if (!split()) {
            return IntervalEstimate.rate(plainFailures(), plainRuns());
        }
        // Estimates are skewed to the right, so Student's interval is laid on the logarithm: m exp(±t s/m).
        IntervalEstimate mean = IntervalEstimate.mean(values());
        double factor = StrictMath.exp((mean.high() - mean.value()) / mean.value());
        return new IntervalEstimate(mean.value(), mean.value() / factor, Math.min(1, mean.value() * factor));
    }

    double[] values() {
        return estimates.stream().mapToDouble(SplittingEstimate::probability).toArray();
    }

    boolean split() {
        return estimates.stream().anyMatch(estimate -> estimate.levels() > 0);
    }

    long runs() {
        return estimates.stream().mapToLong(SplittingEstimate::runs).sum();
    }

    int plainRuns() {
        return size * estimates.size();
    }

    int plainFailures() {
        return estimates.stream().mapToInt(SplittingEstimate::plainFailures).sum();
    }

    /** Those that found no failure, whether their runs all tied or they reached the floor. */
    int diedOut() {
        return split()
                ? (int) estimates.stream()
                        .filter(estimate -> estimate.probability() == 0)
                        .count()
                : 0;
    }

    int atFloor() {
        return (int) estimates.stream().filter(SplittingEstimate::reachedFloor).count();
    }

    boolean manyDiedOut() {
        return 3 * diedOut() > estimates.size();
    }

    /** The largest estimate's share of their sum. */
    double largestShare() {
        return StatUtils.max(values()) / StatUtils.sum(values());
    }

    /** One of two or three estimates is often more than half of their sum, which then says nothing. */
    boolean oneDominates() {
        return split() && largestShare() > Math.max(0.5, 1.9 / estimates.size());
    }

    boolean reliable() {
        return found() && !manyDiedOut() && !oneDominates();
    }

    /** The median of how rare the estimates' last runs were. */
    double depth() {
        return StatUtils.percentile(
                estimates.stream().mapToDouble(SplittingEstimate::depth).toArray(), 50);
    }

    Optional<TrialScore.NearestMiss> nearest() {
        return estimates.stream()
                .flatMap(estimate -> Stream.ofNullable(estimate.nearest()))
                .max(Comparator.comparingDouble(TrialScore.NearestMiss::score));
    }

    /** Failures for each hour that one vehicle drives, or NaN. */
    double perVehicleHour() {
        return per(driven().timeS() / 3600);
    }

    double perVehicleKm() {
        return per(driven().distanceM() / 1000);
    }

    private double per(double ofPlainRuns) {
        return ofPlainRuns > 0 ? probability().value() * plainRuns() / ofPlainRuns : Double.NaN;
    }

    private TrialScore.Exposure driven() {
        return estimates.stream()
                .map(SplittingEstimate::driven)
                .reduce(TrialScore.Exposure.NONE, TrialScore.Exposure::plus);
    }
}
