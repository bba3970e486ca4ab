package v2x.control.chain;

import java.util.List;
import java.util.OptionalDouble;
import v2x.core.driving.Contact;
import v2x.core.driving.ControlLaw;
import v2x.core.driving.Controller;
import v2x.core.driving.Reading;
import v2x.core.driving.Situation;
import v2x.core.node.Briefing;
import v2x.core.scenario.VehicleSpec;

/**
 * The automated law, eq. 19, of which each of the {@link TrafficControlVariants} keeps some terms:
 *
 * <pre>u = alpha (V(gap) - v) + beta (W(v_ahead) - v) + sum of betaA_j (W(v_j) - v) + betaB (W(v_behind) - v)</pre>
 *
 * <p>V is a straight line, and W caps a speed at the top speed. The vehicle ahead is sensed. The topology says which
 * others are heard.
 */
public interface TrafficControlLaw extends ControlLaw {
    default double alpha() {
        return 0;
    }

    double beta();

    /** The gains on the vehicles heard beyond the one directly ahead, nearest first. */
    default List<Double> betaA() {
        return List.of();
    }

    /** The gain on the mean speed of the vehicles heard behind. */
    default double betaB() {
        return 0;
    }

    default boolean looksBack() {
        return false;
    }

    double delayS();

    RangePolicy range();

    /** Whether a radio source that has timed out is left out, rather than estimated for ever. */
    default boolean drop() {
        return false;
    }

    /** The speed that beta acts on. */
    default double forwardMps(Situation now) {
        Reading seen = now.readings().ahead();
        return seen == null ? range().topMps() : Math.min(range().topMps(), seen.speedAfterMps(now.readingsAgeS()));
    }

    @Override
    default Controller start(VehicleSpec vehicle, Briefing briefing) {
        return new ReactionDelay(this::commandMps2, delayS(), briefing.timing());
    }

    private double commandMps2(Situation now) {
        double u = alpha() * (range().topMps() * range().openness(now) - now.speedMps())
                + beta() * (forwardMps(now) - now.speedMps());
        int next = 0;
        for (Contact source : now.ahead()) {
            if (source.placesAhead() > 1 && source.heard() && next < betaA().size()) {
                u += betaA().get(next++) * speedErrorMps(source, now);
            }
        }
        double errorsMps = 0;
        int senders = 0;
        for (Contact source : now.behind()) {
            if (source.heard()) {
                errorsMps += speedErrorMps(source, now);
                senders++;
            }
        }
        return senders == 0 ? u : u + betaB() * errorsMps / senders;
    }

    private double speedErrorMps(Contact source, Situation now) {
        return drop() && source.timedOut() ? 0 : Math.min(range().topMps(), source.speedMps()) - now.speedMps();
    }

    @Override
    default OptionalDouble steadyGapM(double speedMps, double lengthAheadM) {
        return OptionalDouble.of(range().gapM(Math.min(1, speedMps / range().topMps())));
    }

    @Override
    default boolean reads(int placesAhead, boolean first) {
        return placesAhead < 0 ? looksBack() : placesAhead > 1 && !betaA().isEmpty();
    }

    /** It needs no neighbour, since it can drive by its sensor alone. */
    @Override
    default boolean needs(int placesAhead, boolean first) {
        return false;
    }
}
