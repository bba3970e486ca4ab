package v2x.study.reproduce;

import java.util.stream.DoubleStream;
import org.apache.commons.math3.stat.StatUtils;

/** One number from several. It is NaN if there are none, or if any is. */
enum SampleStatistic {
    MIN,
    MAX,
    MEAN,
    SUM,
    RANGE,
    RMS,
    /** Of the sample itself, dividing by its size. */
    SD;

    double of(double[] sample) {
        if (sample.length == 0 || DoubleStream.of(sample).anyMatch(Double::isNaN)) {
            return Double.NaN;
        }
        return switch (this) {
            case MIN -> StatUtils.min(sample);
            case MAX -> StatUtils.max(sample);
            case MEAN -> StatUtils.mean(sample);
            case SUM -> StatUtils.sum(sample);
            case RANGE -> StatUtils.max(sample) - StatUtils.min(sample);
            case RMS -> Math.sqrt(StatUtils.sumSq(sample) / sample.length);
            case SD -> Math.sqrt(StatUtils.populationVariance(sample));
        };
    }
}
