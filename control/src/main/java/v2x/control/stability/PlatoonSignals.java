package v2x.control.stability;

import v2x.control.platoon.FeedForward;
import v2x.control.stability.MltStringModel.AgeHandling;

/**
 * What a platooning law reads of a vehicle, each as a multiple of the transform of that vehicle's position at one s.
 *
 * @param plant s² (1 + lag s), which is the command once its dead time is over
 * @param actuation the delay from a command to that
 * @param measuredAccel the acceleration of the tick just ended
 * @param backward s, or the backward difference over a tick that stands for it in a filter
 * @param radioDelay the mean delay of a value that is held until the next beacon
 */
record PlatoonSignals(
        Complex plant,
        Complex actuation,
        Complex measuredAccel,
        Complex backward,
        Complex radioDelay,
        Complex radioPosition,
        Complex radioSpeed,
        Complex predictedSpeed,
        Complex lastCommand) {

    /** Gauss-Legendre's three points and weights, for the mean over a beacon period. */
    private static final double[] AGE_POINTS = {-Math.sqrt(0.15), 0, Math.sqrt(0.15)};

    private static final double[] AGE_WEIGHTS = {5.0 / 18, 8.0 / 18, 5.0 / 18};

    static PlatoonSignals at(Complex s, PlatoonConditions conditions) {
        double tickS = conditions.tickS();
        Complex backward = tickS == 0 ? s : Complex.ONE.minus(s.delay(tickS)).times(1 / tickS);
        Complex plant = s.times(s).times(backward.times(conditions.lagS()).plus(1));
        Complex accel = s.times(s).times(s.delay(tickS / 2));

        // A state is used at the ages delay, delay + tick, ... until the next one comes. These have that mean and
        // variance.
        double beaconS = Math.max(conditions.beaconS(), tickS);
        double spanS = Math.sqrt(beaconS * beaconS - tickS * tickS);
        boolean holds = conditions.policy() == AgeHandling.HOLD;
        Complex radioDelay = Complex.ZERO;
        Complex position = Complex.ZERO;
        Complex speed = Complex.ZERO;
        for (int i = 0; i < AGE_POINTS.length; i++) {
            double ageS = conditions.delayS() + (beaconS - tickS) / 2 + AGE_POINTS[i] * spanS;
            double t = holds ? 0 : ageS;
            Complex share = s.delay(ageS).times(AGE_WEIGHTS[i]);
            radioDelay = radioDelay.plus(share);
            position = position.plus(
                    share.times(s.times(t).plus(accel.times(t * t / 2)).plus(1)));
            speed = speed.plus(share.times(s.plus(accel.times(t))));
        }
        return new PlatoonSignals(
                plant,
                s.delay(conditions.deadTimeS() + tickS / 2),
                accel,
                backward,
                radioDelay,
                position,
                speed,
                speed.plus(radioDelay.times(accel).times(holds ? 0 : tickS)),
                plant.times(s.delay(tickS)));
    }

    /** What a neighbour's acceleration adds at the actuator. Its command is ahead of its motion by the same dead time. */
    Complex fedForward(FeedForward kind) {
        return radioDelay.times(kind == FeedForward.COMMAND ? lastCommand : actuation.times(measuredAccel));
    }
}
