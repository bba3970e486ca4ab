package v2x.control.merge;

import static v2x.core.speed.FastMinMax.max;
import static v2x.core.speed.FastMinMax.min;

import java.util.List;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import v2x.core.config.Key;
import v2x.core.config.TypeName;
import v2x.core.driving.Contact;
import v2x.core.driving.ControlLaw;
import v2x.core.driving.Controller;
import v2x.core.driving.Situation;
import v2x.core.node.Briefing;
import v2x.core.scenario.VehicleSpec;
import v2x.core.units.Dimension;

/**
 * The multi-leader law of Chen, <i>A Novel Approach of Connected and Automated Vehicle Control and Stochastic Capacity
 * Analysis Under On-ramp Merging Scenario</i>, 2021, chapter 3:
 *
 * <pre>u = sum of w_k [ we (x_k - x - k (L + tau v)) + wv (v - v_k) + a_k ]</pre>
 *
 * <p>The speed term is own minus predecessor, as in the stability proof, so a positive wv removes damping.
 */
@TypeName(value = "mlt-linear", doc = "weighted linear feedback and feed-forward on the vehicles heard ahead")
public record MltLinear(
        @Key(value = "weights", fallback = "equal", doc = "the same for each leader, or halving with each place")
        LeaderWeights weights,

        @Key(value = "we", fallback = "1.4", doc = "the gain on spacing error, in 1/s2")
        double we,

        @Key(value = "wv", fallback = "0.3", doc = "the gain on own minus leader's speed, in 1/s; negative damps")
        double wv,

        @Key(value = "tau", unit = Dimension.TIME, fallback = "1s", doc = "the time headway")
        double tauS,

        @Key(
                value = "spacing",
                unit = Dimension.LENGTH,
                fallback = "5m",
                min = 0,
                doc = "front to front at rest, so it includes a length")
        double spacingM,

        @Key(
                value = "limit",
                unit = Dimension.ACCELERATION,
                fallback = "3m/s2",
                positive = true,
                doc = "the most that it asks for, either way")
        double limitMps2,

        @Key(
                value = "speed",
                unit = Dimension.SPEED,
                fallback = Key.ABSENT,
                positive = true,
                doc = "its speed on a free road, which no leader draws it past; for continuous demand")
        @Nullable
        Double freeSpeedMps)
        implements ControlLaw, Controller {
    private static final double FREE_GAIN_PER_S = 0.5;

    public enum LeaderWeights {
        EQUAL,
        GEOMETRIC;

        /** The weight of leader {@code k} of {@code n}, from 1. The weights sum to 1. */
        public double of(int k, int n) {
            return this == EQUAL ? 1.0 / n : Math.scalb(1.0, -Math.min(k, n - 1));
        }

        /** The mean place of {@code n} leaders: the sum of k times its weight. */
        public double theta(int n) {
            return this == EQUAL ? (n + 1) / 2.0 : 2 - Math.scalb(1.0, 1 - n);
        }
    }

    @Override
    public Controller start(VehicleSpec vehicle, Briefing briefing) {
        return this;
    }

    @Override
    public OptionalDouble steadyGapM(double speedMps, double lengthAheadM) {
        return OptionalDouble.of(spacingM + tauS * speedMps - lengthAheadM);
    }

    @Override
    public boolean usesSensors() {
        return false;
    }

    @Override
    public boolean reads(int placesAhead, boolean first) {
        return placesAhead > 0;
    }

    @Override
    public double commandMps2(Situation now) {
        List<Contact> leaders = now.ahead();
        int n = 0;
        // The set ends before the first silent leader, but the nearest stays however old its state is.
        while (n < leaders.size()
                && leaders.get(n).heard()
                && (n == 0 || !leaders.get(n).timedOut())) {
            n++;
        }
        // Each leader's pull is capped on its own, or a distant one would hide the nearness of another.
        double freeMps2 =
                freeSpeedMps == null ? Double.POSITIVE_INFINITY : FREE_GAIN_PER_S * (freeSpeedMps - now.speedMps());
        double u = n == 0 && freeSpeedMps != null ? freeMps2 : 0;
        for (int k = 1; k <= n; k++) {
            Contact leader = leaders.get(k - 1);
            double errorM = leader.positionM() - now.positionM() - leader.placesAhead() * desiredSpacingM(now);
            u += weights.of(k, n)
                    * min(freeMps2, we * errorM + wv * (now.speedMps() - leader.speedMps()) + leader.accelMps2());
        }
        return max(-limitMps2, min(limitMps2, u));
    }

    @Override
    public double desiredSpacingM(Situation now) {
        return spacingM + tauS * now.speedMps();
    }

    /** It drops farther leaders by itself when they fall silent. */
    @Override
    public boolean needs(int placesAhead, boolean first) {
        return placesAhead == 1;
    }
}
