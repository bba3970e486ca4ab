package v2x.study.risk;

import org.jspecify.annotations.Nullable;

/**
 * One unbiased estimate of the probability, which is 0 if it found no failure.
 *
 * @param levels how often it replaced runs by branches
 * @param depth the probability of coming as near to failure as its last runs did
 * @param plainFailures among its first runs, which are independent
 * @param driven by those first runs
 * @param failure the seeds of a run that failed
 */
record SplittingEstimate(
        double probability,
        long runs,
        int levels,
        double depth,
        boolean reachedFloor,
        int plainFailures,
        TrialScore.Exposure driven,
        TrialScore.@Nullable NearestMiss nearest,
        @Nullable TrialSeeds failure) {}
