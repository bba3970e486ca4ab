package v2x.radio.loss;

import java.util.OptionalDouble;
import v2x.core.InputException;
import v2x.core.channel.Dice;
import v2x.core.channel.LossModel;
import v2x.core.config.AddedType;
import v2x.core.config.Key;
import v2x.core.config.TypeName;
import v2x.core.units.Dimension;

/**
 * Gilbert's chain in continuous time, for a pair of nodes. Its state is drawn afresh at the points of a Poisson process
 * whose mean spacing is tau = length (1 - mean), so bad spells average that length. The points are laid cell by cell,
 * each tau long, which lets any link find the state at any time without memory.
 */
@AddedType
@TypeName(value = "fading", doc = "a pair of nodes has bad spells, which lose every kind of message both ways")
public record FadingLoss(
        @Key(value = "mean", unit = Dimension.SHARE, doc = "the share of time that is bad")
        double mean,

        @Key(
                value = "length",
                unit = Dimension.TIME,
                fallback = "500ms",
                min = 0.001,
                needsUnit = true,
                doc = "the mean length of a bad spell")
        double lengthS)
        implements LossModel {
    /** A cell holds one point on average, and this many with a chance below 1e-89. */
    private static final int DRAWS_PER_CELL = 64;

    public FadingLoss {
        if (mean >= 1) {
            throw new InputException(
                    "a mean of 100% is one bad spell without end. To lose every message, write loss: 100%.");
        }
    }

    @Override
    public Link open(Dice dice) {
        Dice steps = dice.forPurpose("fading's steps");
        Dice states = dice.forPurpose("fading's states");
        double cellS = lengthS * (1 - mean);
        return message -> stateDraw(steps, states, message.sentS(), cellS) < mean;
    }

    /** Each seed lays the points of its own time, so a spell outlasts a reseed until the new seed's first point. */
    private static double stateDraw(Dice steps, Dice states, double timeS, double cellS) {
        long nanos = Math.round(timeS * 1e9);
        Dice stepsNow = steps.asOf(nanos);
        long point = lastPoint(stepsNow, timeS / cellS);
        for (long since = steps.seededAtNanos(nanos);
                since > 0 && point == lastPoint(stepsNow, (double) since / 1e9 / cellS);
                since = steps.seededAtNanos(nanos)) {
            nanos = since - 1;
            stepsNow = steps.asOf(nanos);
            point = lastPoint(stepsNow, (double) since / 1e9 / cellS);
        }
        return states.asOf(nanos).uniform(point);
    }

    /** The key of the last point at or before a time, which is counted in cells. */
    private static long lastPoint(Dice steps, double timeCells) {
        double reach = timeCells % 1;
        for (long cell = (long) timeCells; ; cell--) {
            long first = cell * DRAWS_PER_CELL;
            long next = first;
            double at = step(steps, next);
            while (at <= reach) {
                at += step(steps, ++next);
            }
            if (next != first) {
                return next - 1;
            }
            reach = 1;
        }
    }

    private static double step(Dice steps, long point) {
        return -StrictMath.log(1 - steps.uniform(point));
    }

    @Override
    public boolean sharedByPair() {
        return true;
    }

    @Override
    public OptionalDouble expectedLoss() {
        return OptionalDouble.of(mean);
    }
}
