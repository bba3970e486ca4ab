package v2x.study.measure;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.BinomialDistribution;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.inference.TTest;

/**
 * The second of two samples less the first, over the seeds that both have. What the pairs are too few for is NaN.
 *
 * @param lower the pairs in which the second is lower
 * @param pValue two-sided, against there being no difference
 */
public record PairedDifference(
        int pairs,
        double firstMean,
        double secondMean,
        IntervalEstimate difference,
        int lower,
        int higher,
        double pValue) {
    private static final double Z =
            new NormalDistribution(null, 0, 1).inverseCumulativeProbability((1 + IntervalEstimate.CONFIDENCE) / 2);

    /** With Student's interval and the paired t-test. The samples go by seed, and hold NaN where one lacks it. */
    public static PairedDifference ofMeans(double[] first, double[] second) {
        int[] both = IntStream.range(0, first.length)
                .filter(seed -> !Double.isNaN(first[seed]) && !Double.isNaN(second[seed]))
                .toArray();
        double[] differences = Arrays.stream(both)
                .mapToDouble(seed -> second[seed] - first[seed])
                .toArray();
        // One difference on every seed means that the seed has no effect, and says nothing of chance.
        boolean spread = both.length > 1 && StatUtils.min(differences) < StatUtils.max(differences);
        return new PairedDifference(
                both.length,
                StatUtils.mean(
                        Arrays.stream(both).mapToDouble(seed -> first[seed]).toArray()),
                StatUtils.mean(
                        Arrays.stream(both).mapToDouble(seed -> second[seed]).toArray()),
                IntervalEstimate.mean(differences),
                (int) Arrays.stream(differences).filter(each -> each < 0).count(),
                (int) Arrays.stream(differences).filter(each -> each > 0).count(),
                spread ? new TTest().tTest(0, differences) : Double.NaN);
    }

    /**
     * For samples of 0 and 1, with McNemar's exact test: if there is no difference, each pair that disagrees does so
     * either way with equal chance. The interval is Wald's with half a pair added to each of the four outcomes, so
     * that it has a width even where no pair disagrees.
     */
    public static PairedDifference ofRates(double[] first, double[] second) {
        PairedDifference means = ofMeans(first, second);
        if (means.pairs == 0) {
            return means;
        }
        int disagreeing = means.lower + means.higher;
        double pValue = disagreeing == 0
                ? 1
                : Math.min(
                        1,
                        2
                                * new BinomialDistribution(null, disagreeing, 0.5)
                                        .cumulativeProbability(Math.min(means.lower, means.higher)));
        double size = means.pairs + 2.0;
        double centre = (means.higher - means.lower) / size;
        double half = Z * Math.sqrt(disagreeing + 1 - size * centre * centre) / size;
        var difference =
                new IntervalEstimate(means.difference.value(), Math.max(-1, centre - half), Math.min(1, centre + half));
        return new PairedDifference(
                means.pairs, means.firstMean, means.secondMean, difference, means.lower, means.higher, pValue);
    }
}
