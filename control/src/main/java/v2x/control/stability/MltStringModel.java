package v2x.control.stability;

import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import v2x.control.merge.MltLinear;
import v2x.core.InputException;
import v2x.core.config.Key;
import v2x.core.units.Dimension;

/**
 * Vehicles that all run the multi-leader law. Each one's speed is H times the weighted mean of its leaders':
 *
 * <pre>H = (s² - wv s + we) / (s² + (we tau theta - wv) s + we)</pre>
 *
 * <p>The age of the leaders' states changes the numerator only, and a lag adds lag s³ to the denominator. A dead time delays all that the law commands.
 */
public final class MltStringModel implements LinearisedString {
    /** Ten beacons a second carry no higher frequency. The gain does not fall off, so the band needs such an end. */
    private static final double HIGHEST_RAD_PER_S = 10 * Math.PI;

    public enum AgeHandling {
        EXTRAPOLATE,
        HOLD
    }

    /** The operating conditions of the analysis, which the law's own keys do not give. */
    public record MltConditions(
            @Key(value = "leaders", fallback = "1", min = 1, max = 400, doc = "how many vehicles ahead it hears")
            int leaders,

            @Key(
                    value = "age",
                    unit = Dimension.TIME,
                    fallback = "0ms",
                    needsUnit = true,
                    max = 10,
                    doc = "how old their states are")
            double ageS,

            @Key(value = "policy", fallback = "extrapolate", doc = "what it does with an old state")
            AgeHandling policy,

            @ActuatorKeys.LagKey double lagS,

            @ActuatorKeys.DeadTimeKey double deadTimeS,

            @Key(
                    value = "ring",
                    fallback = Key.ABSENT,
                    min = 2,
                    max = 500,
                    doc = "how many vehicles the ring has; 24, or as many as the leaders need")
            @Nullable
            Integer ring) {}

    private final MltLinear law;
    private final MltConditions conditions;
    private final int ring;
    private final double dampingPerS;
    private final CharacteristicRoots band;
    private final CharacteristicRoots rootFinder;

    public MltStringModel(MltLinear law, MltConditions conditions) {
        this.law = law;
        this.conditions = conditions;
        ring = conditions.ring() == null ? Math.max(USUAL_RING, conditions.leaders() + 1) : conditions.ring();
        if (ring <= conditions.leaders()) {
            throw new InputException("a ring of " + ring + " has no room for " + conditions.leaders()
                    + " leaders. Raise ring, or lower leaders.");
        }
        dampingPerS = law.we() * law.tauS() * law.weights().theta(conditions.leaders()) - law.wv();
        band = new CharacteristicRoots(
                Math.max(HIGHEST_RAD_PER_S, 2 * (Math.sqrt(Math.abs(law.we())) + Math.abs(law.wv()))), 0.02);
        rootFinder = new CharacteristicRoots(
                band.reachPerS(), 0.2 / Math.max(1, 4 * (conditions.ageS() + conditions.deadTimeS())));
    }

    /** we tau theta - 2 wv. With fresh states, the string is stable where this is not negative. */
    public double marginPerS() {
        return dampingPerS - law.wv();
    }

    @Override
    public int ring() {
        return ring;
    }

    private Complex numerator(Complex s) {
        double t = conditions.policy() == AgeHandling.HOLD ? 0 : conditions.ageS();
        // we (1 + s t + s² t²/2) - wv (s + s² t) + s²
        return s.times(1 - law.wv() * t + law.we() * t * t / 2)
                .plus(law.we() * t - law.wv())
                .times(s)
                .plus(law.we())
                .times(s.delay(conditions.ageS() + conditions.deadTimeS()));
    }

    private Complex denominator(Complex s) {
        Complex late = s.delay(conditions.deadTimeS());
        return s.times(conditions.lagS())
                .plus(1)
                .times(s)
                .plus(late.times(dampingPerS))
                .times(s)
                .plus(late.times(law.we()));
    }

    @Override
    public double gain(double omegaRadPerS) {
        var s = new Complex(0, omegaRadPerS);
        return numerator(s).abs() / denominator(s).abs();
    }

    @Override
    public double[] frequenciesRadPerS() {
        return band.frequenciesPerS();
    }

    @Override
    public int unstableRoots() {
        return rootFinder.countRightOf(-CharacteristicRoots.MARGIN_PER_S, this::denominator);
    }

    @Override
    public List<Complex> roots() {
        return rootFinder.find(List.of(this::denominator));
    }

    /** The leaders' weighted speed as a multiple of a vehicle's own, when so many waves go round the ring. */
    private Complex leaders(int waves) {
        Complex shift = Complex.polar(1, 2 * Math.PI * waves / ring);
        Complex sum = Complex.ZERO;
        for (int k = conditions.leaders(); k >= 1; k--) {
            sum = sum.plus(law.weights().of(k, conditions.leaders())).times(shift);
        }
        return sum;
    }

    @Override
    public int unstableRingRoots() {
        int count = 0;
        for (int waves = 0; 2 * waves <= ring; waves++) {
            Complex leaders = leaders(waves);
            // Waves that run forwards and backwards together make a function that is real on the real axis.
            int ofPair = rootFinder.countRightOf(CharacteristicRoots.MARGIN_PER_S, s -> {
                Complex top = numerator(s);
                Complex bottom = denominator(s);
                return bottom.minus(top.times(leaders)).times(bottom.minus(top.times(leaders.conjugate())));
            });
            count += 2 * waves % ring == 0 ? ofPair / 2 : ofPair;
        }
        return count;
    }

    @Override
    public List<Complex> ringRoots() {
        return CharacteristicRoots.withoutZero(rootFinder.find(IntStream.range(0, ring)
                .mapToObj(this::leaders)
                .<UnaryOperator<Complex>>map(
                        leaders -> s -> denominator(s).minus(numerator(s).times(leaders)))
                .toList()));
    }
}
