package v2x.control.stability;

import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import v2x.control.chain.OptimalVelocityModel;
import v2x.control.chain.TrafficControlLaw;
import v2x.control.chain.TrafficControlVariants;
import v2x.core.InputException;
import v2x.core.config.Key;
import v2x.core.units.Dimension;

/**
 * One vehicle among humans, from the farthest vehicle that it hears ahead to the last of N humans behind it. With one
 * source ahead, sensed, that is section 4 of Molnár et al., "Virtual Rings on Highways", 2023:
 *
 * <pre>
 * TH = (bH s + aH kH) / (s² e^(s tau) + (aH + bH) s + aH kH)       Gamma = TH^N
 * F  = s² + e^(-s sigma) ((alpha + beta + betaB (1 - Gamma)) s + alpha kappa)
 * G  = e^(-s sigma) (beta s + alpha kappa) Gamma / F
 * </pre>
 */
public final class MixedStringModel implements LinearisedString {
    /** How many places away a source can be. */
    public static final int FARTHEST = 200;

    /** The operating conditions of the analysis, which the law's own keys do not give. */
    public record MixedConditions(
            @Key(
                    value = "behind",
                    fallback = Key.ABSENT,
                    min = 0,
                    max = FARTHEST,
                    doc = "N: how many humans follow, of whom betaB hears the last; 10 with betaB, else 0")
            @Nullable
            Integer behind,

            @Key(
                    value = "ahead",
                    fallback = "3",
                    min = 2,
                    max = FARTHEST,
                    doc = "how many places ahead the vehicle of each betaA is")
            List<Integer> ahead,

            @Key(
                    value = "speed",
                    unit = Dimension.SPEED,
                    fallback = "19.7916667m/s",
                    positive = true,
                    doc = "the steady speed; by default that at which a human's slope is 0.7/s")
            double speedMps,

            @Key(
                    value = "age",
                    unit = Dimension.TIME,
                    fallback = "0ms",
                    needsUnit = true,
                    max = 10,
                    doc = "how old the extrapolated states on the radio are")
            double ageS,

            @ActuatorKeys.LagKey double lagS,

            @ActuatorKeys.DeadTimeKey double deadTimeS,

            @Key(
                    value = "tick",
                    unit = Dimension.TIME,
                    fallback = "0ms",
                    needsUnit = true,
                    max = 1,
                    doc = "how long a command is held, which adds half as much to every delay; 0 is continuous")
            double tickS,

            @Key(
                    value = "ring",
                    fallback = Key.ABSENT,
                    min = 2,
                    max = 500,
                    doc = "how many vehicles the ring has; 24, or as many as the string needs")
            @Nullable
            Integer ring,

            @Key(value = "automated", fallback = "1", min = 1, doc = "how many of those run the law, evenly spread")
            int automated,

            @Key(value = "human", fallback = "{}", doc = "the keys of ovm, for the humans")
            OptimalVelocityModel human) {}

    private static final int USUAL_BEHIND = 10;

    /** A driver's linear terms. {@code slopePerS} is that of its range policy. */
    private record LinearDriver(double alpha, double beta, double slopePerS, double delayS) {
        LinearDriver(OptimalVelocityModel human, double speedMps) {
            this(human.alpha(), human.beta(), human.slopePerS(speedMps), human.delayS());
        }

        /** Without a term for the gap, a factor s cancels from top and bottom. So both are divided by it. */
        Complex gapTerm(Complex s) {
            return new Complex(alpha * slopePerS, 0).over(s);
        }

        double size() {
            return Math.abs(alpha) + Math.abs(beta) + Math.sqrt(Math.abs(alpha * slopePerS));
        }

        /** Undoes that division where it would leave a pole at zero. */
        Complex whole(Complex s, Complex divided) {
            return alpha * slopePerS == 0 ? divided : divided.times(s);
        }
    }

    /** The value at some s of a vehicle's transfer function from the head, and of its characteristic function. */
    private record Response(Complex transfer, Complex characteristic) {}

    private final MixedConditions conditions;
    private final LinearDriver own;
    private final LinearDriver human;
    private final List<Double> betaA;
    private final double betaB;
    private final boolean hearsAhead;
    private final int behind;
    private final int head;
    private final int ring;
    private final CharacteristicRoots rootFinder;
    private final CharacteristicRoots ringRootFinder;

    public static MixedStringModel of(TrafficControlLaw law, MixedConditions conditions) {
        requireBelowTop(conditions, law.range().topMps());
        return new MixedStringModel(
                new LinearDriver(law.alpha(), law.beta(), law.range().slopePerS(), law.delayS()),
                law.betaA(),
                law.betaB(),
                !(law instanceof TrafficControlVariants.CruisingLaw cruising && cruising.referenceMps() != null),
                conditions.behind() != null ? conditions.behind() : law.looksBack() ? USUAL_BEHIND : 0,
                conditions);
    }

    /** Humans only, all alike. */
    public static MixedStringModel of(OptimalVelocityModel driver, MixedConditions conditions) {
        return new MixedStringModel(
                new LinearDriver(driver, conditions.speedMps()),
                List.of(),
                0,
                true,
                conditions.behind() == null ? 0 : conditions.behind(),
                new MixedConditions(
                        conditions.behind(),
                        conditions.ahead(),
                        conditions.speedMps(),
                        0,
                        conditions.lagS(),
                        conditions.deadTimeS(),
                        conditions.tickS(),
                        conditions.ring(),
                        1,
                        driver));
    }

    private MixedStringModel(
            LinearDriver own,
            List<Double> betaA,
            double betaB,
            boolean hearsAhead,
            int behind,
            MixedConditions conditions) {
        requireBelowTop(conditions, conditions.human().range().topMps());
        this.own = own;
        // As in a run, a gain without a source has no effect.
        this.betaA = betaA.subList(0, Math.min(betaA.size(), conditions.ahead().size()));
        this.betaB = betaB;
        this.hearsAhead = hearsAhead;
        this.behind = behind;
        this.conditions = conditions;
        human = new LinearDriver(conditions.human(), conditions.speedMps());
        head = conditions.ahead().stream().limit(betaA.size()).reduce(1, Math::max);
        int least = conditions.automated() * (head + behind);
        ring = conditions.ring() == null
                ? Math.max(
                        least,
                        (USUAL_RING + conditions.automated() - 1) / conditions.automated() * conditions.automated())
                : conditions.ring();
        if (ring < least || ring % conditions.automated() != 0) {
            throw new InputException(
                    "a ring of %d cannot hold %d automated evenly, each in a string of %d vehicles. Set ring to a multiple of %d from %d on."
                            .formatted(ring, conditions.automated(), head + behind, conditions.automated(), least));
        }
        // Beyond this, s² outweighs every other term of every vehicle.
        double radioPerS =
                Math.abs(betaB) + betaA.stream().mapToDouble(Math::abs).sum();
        double reachPerS =
                Math.max(2 * Math.PI, 2 * Math.max(human.size(), own.size() + radioPerS * (2 + conditions.ageS())));
        rootFinder = new CharacteristicRoots(reachPerS, 0.2 / Math.max(10, head + behind));
        ringRootFinder = new CharacteristicRoots(reachPerS, 0.2 / Math.max(10, ring));
    }

    private static void requireBelowTop(MixedConditions conditions, double topMps) {
        if (conditions.speedMps() >= topMps) {
            throw new InputException("speed must lie below range.speed, which is " + Dimension.SPEED.format(topMps)
                    + ". At its top speed a driver does not follow.");
        }
    }

    public double speedMps() {
        return conditions.speedMps();
    }

    /** How many humans follow. */
    public int behind() {
        return behind;
    }

    @Override
    public int ring() {
        return ring;
    }

    /** From speed to the command that it takes. */
    private Complex inertia(Complex s) {
        return s.times(conditions.lagS()).plus(1).times(s);
    }

    private Response human(Complex s) {
        Complex delay = s.delay(human.delayS() + conditions.deadTimeS() + conditions.tickS() / 2);
        Complex forward = human.gapTerm(s).plus(human.beta());
        Complex divided = inertia(s).plus(delay.times(forward.plus(human.alpha())));
        return new Response(delay.times(forward).over(divided), human.whole(s, divided));
    }

    /** From the head to the vehicle itself, given the humans' transfer function. */
    private Response own(Complex s, Complex th) {
        Complex radio = s.times(conditions.ageS()).plus(1).times(s.delay(conditions.ageS()));
        Complex forward = own.gapTerm(s).plus(own.beta());
        Complex input = forward.times(th.power(head - 1));
        Complex feedback = forward.plus(own.alpha());
        for (int j = 0; j < betaA.size(); j++) {
            input = input.plus(
                    radio.times(th.power(head - conditions.ahead().get(j))).times(betaA.get(j)));
            feedback = feedback.plus(betaA.get(j));
        }
        if (behind > 0) {
            feedback = feedback.plus(
                    Complex.ONE.minus(radio.times(th.power(behind))).times(betaB));
        }
        Complex delay = s.delay(own.delayS() + conditions.deadTimeS() + conditions.tickS() / 2);
        Complex divided = inertia(s).plus(delay.times(feedback));
        return new Response(delay.times(input).over(divided), own.whole(s, divided));
    }

    private Complex characteristic(Complex s) {
        return own(s, human(s).transfer()).characteristic();
    }

    /** From the head, through the vehicle itself, to the last of so many humans. */
    private Complex through(Complex s, int humans) {
        Complex th = human(s).transfer();
        return own(s, th).transfer().times(th.power(humans));
    }

    private Complex roundTheRing(Complex s) {
        return through(s, ring / conditions.automated() - head).power(conditions.automated());
    }

    @Override
    public double gain(double omegaRadPerS) {
        return through(new Complex(0, omegaRadPerS), behind).abs();
    }

    @Override
    public double[] frequenciesRadPerS() {
        return rootFinder.frequenciesPerS();
    }

    @Override
    public int unstableRoots() {
        return openRoots(-CharacteristicRoots.MARGIN_PER_S, head - 1 + behind);
    }

    /** The humans' roots are poles of F, so adding them for each human gives the count for the whole string. */
    private int openRoots(double rightOfPerS, int humans) {
        int ofHuman = humans == 0
                ? 0
                : new CharacteristicRoots(rootFinder.reachPerS(), 0.1)
                        .countRightOf(rightOfPerS, s -> human(s).characteristic());
        return rootFinder.countRightOf(rightOfPerS, this::characteristic) + humans * ofHuman;
    }

    @Override
    public List<Complex> roots() {
        return rootFinder.find(List.of(this::characteristic));
    }

    @Override
    public int unstableRingRoots() {
        return conditions.automated() * openRoots(CharacteristicRoots.MARGIN_PER_S, ring / conditions.automated() - 1)
                + (hearsAhead
                        ? ringRootFinder.countRightOf(
                                CharacteristicRoots.MARGIN_PER_S, s -> Complex.ONE.minus(roundTheRing(s)))
                        : 0);
    }

    @Override
    public List<Complex> ringRoots() {
        if (!hearsAhead) {
            // A fixed reference cuts the ring open.
            return rootFinder.find(
                    List.<UnaryOperator<Complex>>of(this::characteristic, s -> human(s).characteristic()));
        }
        // The logarithm of a high power is nearly straight, which suits Newton's method. Where the loop's gain is
        // tiny, its roots sit on its poles, and the logarithm cannot find those.
        return CharacteristicRoots.withoutZero(ringRootFinder.find(List.of(
                s -> roundTheRing(s).log(),
                s -> Complex.ONE.minus(roundTheRing(s)).times(characteristic(s)))));
    }
}
