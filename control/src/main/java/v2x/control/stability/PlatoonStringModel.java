package v2x.control.stability;

import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.DoublePredicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import v2x.control.platoon.Acc;
import v2x.control.platoon.ConsensusCacc;
import v2x.control.platoon.FlatbedCacc;
import v2x.control.platoon.PathCacc;
import v2x.control.platoon.PlatoonLaw;
import v2x.control.platoon.PloegCacc;

/**
 * A platoon whose followers all run one law. With X for the transform of a position and 0 for the leader,
 *
 * <pre>own(s) X_i = ahead(s) X_(i-1) + leader(s) X_0</pre>
 *
 * <p>The gain is |ahead / own|, by which a disturbance grows from one follower to the next. Where a law hears no leader
 * it is the ratio of their speeds' swings, and under path-cacc and flatbed that of their gaps' swings.
 */
public final class PlatoonStringModel implements LinearisedString {
    public static final List<Class<? extends Record>> LAWS =
            List.of(Acc.class, PathCacc.class, PloegCacc.class, ConsensusCacc.class, FlatbedCacc.class);

    /** The time gaps among which the least string-stable one is sought. */
    public static final double SHORTEST_TIME_GAP_S = 0.01;

    public static final double LONGEST_TIME_GAP_S = 20;

    /** Ten beacons a second carry no higher frequency. */
    private static final double HIGHEST_RAD_PER_S = 10 * Math.PI;

    private record FollowerEquation(Complex own, Complex ahead, Complex leader) {}

    private final PlatoonLaw law;
    private final PlatoonConditions conditions;
    private final CharacteristicRoots band;
    private final CharacteristicRoots rootFinder;

    public PlatoonStringModel(PlatoonLaw law, PlatoonConditions conditions) {
        this.law = law;
        this.conditions = conditions;
        double reachPerS = Math.max(HIGHEST_RAD_PER_S, 2 * loopRatePerS());
        reachPerS = conditions.tickS() == 0 ? reachPerS : Math.min(reachPerS, Math.PI / conditions.tickS());
        double delaysS = conditions.deadTimeS() + conditions.delayS() + conditions.beaconS();
        band = new CharacteristicRoots(reachPerS, 0.02 / Math.max(1, delaysS));
        rootFinder = new CharacteristicRoots(reachPerS, 0.1 / Math.max(1, 4 * delaysS));
    }

    /** The gain on speed and the root of that on position. Twice as far out, the plant outweighs the law, so no root lies to the right. */
    private double loopRatePerS() {
        if (law instanceof Acc acc) {
            return 1 / acc.timeGapS() + acc.lambdaPerS() + Math.sqrt(acc.lambdaPerS() / acc.timeGapS());
        }
        if (law instanceof PathCacc path) {
            return (2 * path.xi() + 1) * path.omegaRadPerS();
        }
        if (law instanceof PloegCacc ploeg) {
            return ploeg.kd() + Math.sqrt(ploeg.kp());
        }
        if (law instanceof ConsensusCacc consensus) {
            return consensus.b() + Math.sqrt(Math.max(consensus.kFirst(), consensus.kAhead() + consensus.kLeader()));
        }
        var flatbed = (FlatbedCacc) law;
        // Its feedback of the acceleration outweighs the plant up to ka / lag.
        double accelRatePerS = conditions.lagS() == 0 ? 0 : flatbed.ka() / conditions.lagS();
        return flatbed.kv() + flatbed.kp() * flatbed.timeGapS() + Math.sqrt(flatbed.kp()) + accelRatePerS;
    }

    /** That of the follower so many places behind the leader, from the equation in its law's class. */
    private FollowerEquation equation(Complex s, int place) {
        PlatoonSignals signals = PlatoonSignals.at(s, conditions);
        Complex plant = signals.plant();
        Complex late = signals.actuation();
        if (law instanceof Acc acc) {
            Complex ahead = late.times(s.plus(acc.lambdaPerS()));
            Complex spacing = late.times(s).times(acc.lambdaPerS());
            return new FollowerEquation(
                    plant.plus(spacing).times(acc.timeGapS()).plus(ahead), ahead, Complex.ZERO);
        }
        if (law instanceof PloegCacc ploeg) {
            double h = ploeg.timeGapS();
            Complex filter = signals.backward()
                    .times(Math.max(0, h - conditions.tickS()))
                    .plus(1);
            Complex feedback = s.times(ploeg.kd()).plus(ploeg.kp());
            Complex spacing = s.times(ploeg.kp())
                    .plus(signals.measuredAccel().times(ploeg.kd()))
                    .times(h);
            return new FollowerEquation(
                    plant.times(filter).plus(late.times(feedback.plus(spacing))),
                    late.times(feedback).plus(signals.fedForward(ploeg.feedForward())),
                    Complex.ZERO);
        }
        if (law instanceof PathCacc path) {
            double omega = path.omegaRadPerS();
            double leaderShare = path.c1() * (path.xi() + Math.sqrt(path.xi() * path.xi() - 1));
            Complex fed = signals.fedForward(path.feedForward());
            Complex speed = late.times(signals.predictedSpeed()).times(omega);
            return new FollowerEquation(
                    plant.plus(late.times(s.times(2 * path.xi() * omega).plus(omega * omega))),
                    fed.times(1 - path.c1())
                            .plus(speed.times(2 * path.xi() - leaderShare))
                            .plus(late.times(omega * omega)),
                    fed.times(path.c1()).plus(speed.times(leaderShare)));
        }
        if (law instanceof ConsensusCacc consensus) {
            double kAhead = place == 1 ? consensus.kFirst() : consensus.kAhead() / 2;
            double kLeader = place == 1 ? 0 : consensus.kLeader() / 2;
            double onLeaderSpeed = consensus.b() - consensus.timeGapS() * (kAhead + place * kLeader);
            return new FollowerEquation(
                    plant.plus(late.times(s.times(consensus.b()).plus(kAhead + kLeader))),
                    late.times(signals.radioPosition()).times(kAhead),
                    late.times(signals.radioSpeed()
                            .times(onLeaderSpeed)
                            .plus(signals.radioPosition().times(kLeader))));
        }
        var flatbed = (FlatbedCacc) law;
        // The share of its acceleration that the law solves for, and does not measure.
        double share = conditions.lagS() == 0 ? 1 : conditions.tickS() / (conditions.lagS() + conditions.tickS());
        double onLeaderSpeed = flatbed.kp() * flatbed.timeGapS();
        Complex feedback = signals.measuredAccel()
                .times(flatbed.ka() * (1 - share))
                .plus(s.times(flatbed.kv() + onLeaderSpeed))
                .plus(flatbed.kp());
        return new FollowerEquation(
                plant.times(1 + flatbed.ka() * share).plus(late.times(feedback)),
                late.times(signals.predictedSpeed().times(flatbed.kv()).plus(flatbed.kp())),
                late.times(signals.predictedSpeed()).times(onLeaderSpeed));
    }

    /** Whether the law reads the platoon's leader. */
    public boolean hearsLeader() {
        return law.reads(2, true);
    }

    public int followers() {
        return conditions.followers();
    }

    @Override
    public double gain(double omegaRadPerS) {
        FollowerEquation follower = equation(new Complex(0, omegaRadPerS), 2);
        return follower.ahead().abs() / follower.own().abs();
    }

    /** The last follower's swing in speed over the leader's. */
    public double tailGain(double omegaRadPerS) {
        Complex swing = Complex.ONE;
        for (int place = 1; place <= conditions.followers(); place++) {
            FollowerEquation follower = equation(new Complex(0, omegaRadPerS), place);
            swing = follower.ahead().times(swing).plus(follower.leader()).over(follower.own());
        }
        return swing.abs();
    }

    @Override
    public double[] frequenciesRadPerS() {
        return band.frequenciesPerS();
    }

    /** Only under consensus has the first follower a loop of its own. */
    private List<UnaryOperator<Complex>> loops() {
        return IntStream.rangeClosed(law instanceof ConsensusCacc ? 1 : 2, 2)
                .<UnaryOperator<Complex>>mapToObj(
                        place -> s -> equation(s, place).own())
                .toList();
    }

    @Override
    public int unstableRoots() {
        return loops().stream()
                .mapToInt(loop -> rootFinder.countRightOf(-CharacteristicRoots.MARGIN_PER_S, loop))
                .sum();
    }

    @Override
    public List<Complex> roots() {
        return rootFinder.find(loops());
    }

    /** A ring has no leader, and only a time gap ties its speed to its length. So only acc and ploeg have one. */
    @Override
    public int ring() {
        return hasTimeGapBorder() ? conditions.ring() : 0;
    }

    private Complex ringFactor(Complex s, int waves) {
        FollowerEquation follower = equation(s, 2);
        return follower.own().minus(follower.ahead().times(Complex.polar(1, 2 * Math.PI * waves / ring())));
    }

    @Override
    public int unstableRingRoots() {
        // Waves that run forwards and backwards together make a function that is real on the real axis.
        return IntStream.range(0, ring() == 0 ? 0 : ring() / 2 + 1)
                .map(waves -> rootFinder.countRightOf(
                                CharacteristicRoots.MARGIN_PER_S,
                                s -> ringFactor(s, waves).times(ringFactor(s, -waves)))
                        / (2 * waves % ring() == 0 ? 2 : 1))
                .sum();
    }

    @Override
    public List<Complex> ringRoots() {
        return CharacteristicRoots.withoutZero(rootFinder.find(IntStream.range(0, ring())
                .<UnaryOperator<Complex>>mapToObj(waves -> s -> ringFactor(s, waves))
                .toList()));
    }

    /** Whether a longer time gap is what makes this law string stable. */
    public boolean hasTimeGapBorder() {
        return law instanceof Acc || law instanceof PloegCacc;
    }

    /** The least time gap that is string stable with the other keys as they are, or NaN if there is none. */
    public double leastTimeGapS() {
        DoubleFunction<PlatoonLaw> withTimeGap;
        if (law instanceof Acc acc) {
            withTimeGap = h -> new Acc(h, acc.gapM(), acc.lambdaPerS(), null, null, acc.approachMps2());
        } else if (law instanceof PloegCacc ploeg) {
            withTimeGap = h -> new PloegCacc(
                    h, ploeg.gapM(), ploeg.kp(), ploeg.kd(), ploeg.feedForward(), null, ploeg.approachMps2());
        } else {
            return Double.NaN;
        }
        DoublePredicate stable = h -> {
            var string = new PlatoonStringModel(withTimeGap.apply(h), conditions);
            return !string.peak().amplifies() && string.unstableRoots() == 0;
        };
        double lowS = SHORTEST_TIME_GAP_S;
        double highS = lowS;
        while (!stable.test(highS)) {
            if (highS == LONGEST_TIME_GAP_S) {
                return Double.NaN;
            }
            lowS = highS;
            highS = Math.min(LONGEST_TIME_GAP_S, 1.5 * highS);
        }
        while (highS - lowS > 1e-4 * highS) {
            double middleS = (lowS + highS) / 2;
            if (stable.test(middleS)) {
                highS = middleS;
            } else {
                lowS = middleS;
            }
        }
        return highS;
    }
}
