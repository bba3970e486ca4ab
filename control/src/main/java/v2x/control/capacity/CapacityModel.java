package v2x.control.capacity;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import v2x.control.capacity.CapacityEstimate.LeaderLevel;
import v2x.control.merge.MltLinear;
import v2x.core.config.Key;
import v2x.core.units.Dimension;

/**
 * Chen, <i>A Novel Approach of Connected and Automated Vehicle Control and Stochastic Capacity Analysis Under On-ramp
 * Merging Scenario</i>, 2021, eqs. 63 to 78. More leaders allow a shorter time gap, and interference decides how many
 * are heard. That depends on the spacing in turn, so the mean time gap is a fixed point.
 */
public record CapacityModel(
        @Key(value = "we", fallback = "1.2", positive = true, doc = "the gain on spacing error, in 1/s2")
        double we,

        @Key(value = "wv", fallback = "0.5", doc = "the gain on own minus leader's speed, in 1/s")
        double wv,

        @Key(value = "weights", fallback = "equal", doc = "the same for each leader, or halving with each place")
        MltLinear.LeaderWeights weights,

        @Key(value = "tau_safe", unit = Dimension.TIME, fallback = "300ms", doc = "the least time gap, however stable")
        double safeGapS,

        @Key(
                value = "speed",
                unit = Dimension.SPEED,
                fallback = "27m/s",
                min = 0.1,
                max = 1000,
                doc = "the steady speed")
        double speedMps,

        @Key(value = "spacing", unit = Dimension.LENGTH, fallback = "5m", min = 0.1, doc = "front to front at rest")
        double spacingM,

        @Key(
                value = "scatter",
                unit = Dimension.LENGTH,
                fallback = "2m",
                min = 0,
                doc = "the standard deviation of each spacing")
        double scatterM,

        @Key(value = "share", unit = Dimension.SHARE, fallback = "75%", doc = "the main line's share of the vehicles")
        double mainShare,

        @Key(
                value = "threshold",
                unit = Dimension.POWER_RATIO,
                fallback = "0.45",
                positive = true,
                doc = "the least ratio of signal to interference and noise; -3dB also works")
        double threshold,

        @Key(
                value = "power",
                fallback = "1000",
                positive = true,
                doc = "the power received at 1 m, in the unit of the noise")
        double power,

        @Key(value = "exponent", fallback = "2", min = 0, max = 10, doc = "the path-loss exponent")
        double exponent,

        @Key(value = "noise", fallback = "0.2", min = 0, doc = "the noise's standard deviation")
        double noise,

        @Key(
                value = "interferers",
                fallback = "5",
                min = 1,
                max = 20,
                doc = "how many vehicles ahead send at once, and can be leaders")
        int interferers) {

    private static final double HOUR_S = 3600;
    private static final double NEAREST_M = 1;
    private static final double SETTLED_S = 1e-4;
    private static final int FULL_STEPS = 20;

    public CapacityEstimate estimate(NormalSamples draws) {
        double gapS = timeGapS(1);
        for (int step = 1; ; step++) {
            List<LeaderLevel> levels = levels(linkChances(gapS, draws));
            double nextS = sum(levels, level -> level.followingShare() * level.timeGapS());
            // With few draws the map is a step function, on which undamped steps can oscillate for ever.
            double moveS = Math.scalb(nextS - gapS, -Math.max(0, step - FULL_STEPS));
            if (!(Math.abs(moveS) >= SETTLED_S)) {
                return new CapacityEstimate(
                        HOUR_S / sum(levels, level -> level.followingShare() * headwayS(level.timeGapS())),
                        deviationVph(levels, LeaderLevel::followingShare),
                        sum(levels, level -> level.mergingShare() * level.flowVph()),
                        deviationVph(levels, LeaderLevel::mergingShare),
                        HOUR_S / sum(levels, level -> level.mergingShare() * headwayS(level.timeGapS())),
                        nextS,
                        levels);
            }
            gapS += moveS;
        }
    }

    /** The shortest time gap at which the law is string stable: we tau theta = 2 wv. */
    private double timeGapS(int leaders) {
        return Math.max(safeGapS, 2 * wv / (we * weights.theta(leaders)));
    }

    private double headwayS(double timeGapS) {
        return timeGapS + spacingM / speedMps;
    }

    /** At index n, the chance that the nearest n links all deliver. The vehicle ahead is always known. */
    private double[] linkChances(double gapS, NormalSamples draws) {
        var linkChances = new double[interferers + 2];
        var signals = new double[interferers];
        for (int draw = 0; draw < draws.count(); draw++) {
            double distanceM = 0;
            double total = 0;
            for (int link = 0; link < interferers; link++) {
                distanceM += speedMps * gapS + spacingM + scatterM * draws.scatter(draw, link);
                signals[link] = power / StrictMath.pow(Math.max(NEAREST_M, distanceM), exponent);
                total += signals[link];
            }
            for (int link = 0;
                    link < interferers
                            && signals[link] > threshold * (total - signals[link] + noise * draws.noise(draw, link));
                    link++) {
                linkChances[link + 1]++;
            }
        }
        for (int n = 2; n <= interferers; n++) {
            linkChances[n] /= draws.count();
        }
        linkChances[1] = 1;
        return linkChances;
    }

    private List<LeaderLevel> levels(double[] linkChances) {
        var levels = new ArrayList<LeaderLevel>();
        double rest = 1;
        for (int n = interferers; n >= 1; n--) {
            // A vehicle has n leaders if n - 1 from the other lane stand between it and one from its own.
            double merging =
                    n == 1 ? rest : (fromOneLane(mainShare, n) + fromOneLane(1 - mainShare, n)) * linkChances[n];
            rest -= merging;
            levels.add(
                    0,
                    new LeaderLevel(
                            n,
                            timeGapS(n),
                            HOUR_S / headwayS(timeGapS(n)),
                            linkChances[n] - linkChances[n + 1],
                            merging));
        }
        return List.copyOf(levels);
    }

    private static double fromOneLane(double share, int leaders) {
        return share * share * StrictMath.pow(1 - share, leaders - 1);
    }

    private static double deviationVph(List<LeaderLevel> levels, ToDoubleFunction<LeaderLevel> share) {
        double meanVph = sum(levels, level -> share.applyAsDouble(level) * level.flowVph());
        return Math.sqrt(sum(
                levels,
                level -> share.applyAsDouble(level) * (level.flowVph() - meanVph) * (level.flowVph() - meanVph)));
    }

    private static double sum(List<LeaderLevel> levels, ToDoubleFunction<LeaderLevel> term) {
        return levels.stream().mapToDouble(term).sum();
    }
}
