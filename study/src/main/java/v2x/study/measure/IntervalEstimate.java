package v2x.study.measure;

import java.util.Arrays;
import org.apache.commons.math3.distribution.BinomialDistribution;
import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.descriptive.rank.Percentile;
import org.apache.commons.math3.stat.interval.ConfidenceInterval;
import org.apache.commons.math3.stat.interval.WilsonScoreInterval;

/** A statistic with its 95% confidence interval. Whatever the sample is too small for is NaN. */
public record IntervalEstimate(double value, double low, double high) {
    public static final double CONFIDENCE = 0.95;
    public static final IntervalEstimate NONE = new IntervalEstimate(Double.NaN, Double.NaN, Double.NaN);
    private static final double TAIL = (1 - CONFIDENCE) / 2;

    /** A share, with Wilson's score interval. */
    public static IntervalEstimate rate(int hits, int trials) {
        if (trials == 0) {
            return NONE;
        }
        ConfidenceInterval wilson = new WilsonScoreInterval().createInterval(trials, hits, CONFIDENCE);
        return new IntervalEstimate(
                (double) hits / trials, Math.max(0, wilson.getLowerBound()), Math.min(1, wilson.getUpperBound()));
    }

    /** The mean, with Student's interval. */
    public static IntervalEstimate mean(double[] sample) {
        double mean = StatUtils.mean(sample);
        if (sample.length < 2) {
            return new IntervalEstimate(mean, Double.NaN, Double.NaN);
        }
        double half = new TDistribution(null, sample.length - 1).inverseCumulativeProbability(1 - TAIL)
                * Math.sqrt(StatUtils.variance(sample, mean) / sample.length);
        return new IntervalEstimate(mean, mean - half, mean + half);
    }

    /** A quantile as R and NumPy interpolate it, between the order statistics that enclose it under any distribution. */
    public static IntervalEstimate quantile(double[] sample, double share) {
        if (sample.length == 0) {
            return NONE;
        }
        double[] sorted = sample.clone();
        Arrays.sort(sorted);
        // How many of the sample lie below the true quantile is binomial.
        var below = new BinomialDistribution(null, sorted.length, share);
        int least = below.inverseCumulativeProbability(TAIL);
        int most = below.inverseCumulativeProbability(1 - TAIL);
        return new IntervalEstimate(
                new Percentile()
                        .withEstimationType(Percentile.EstimationType.R_7)
                        .evaluate(sorted, 100 * share),
                least == 0 ? Double.NaN : sorted[least - 1],
                most == sorted.length ? Double.NaN : sorted[most]);
    }

    /** The failure rate above which so many trials would all pass less than 5% of the time. It is about 3/trials. */
    public static double failureRateBound(int cleanTrials) {
        return 1 - StrictMath.pow(1 - CONFIDENCE, 1.0 / cleanTrials);
    }
}
