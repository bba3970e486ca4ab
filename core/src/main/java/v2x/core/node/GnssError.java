package v2x.core.node;

import org.jspecify.annotations.Nullable;
import v2x.core.channel.Dice;
import v2x.core.message.VehicleState;
import v2x.core.scenario.Gnss;
import v2x.core.scenario.Scenario;
import v2x.core.scenario.Timing;
import v2x.core.scenario.VehicleSpec;

/**
 * One vehicle's error about its position, along the road and across it. Each is a first-order Gauss-Markov process that
 * starts in its steady state, with r = exp(-tick / correlation time) and standard normal w:
 *
 * <pre>e' = r e + deviation sqrt(1 - r²) w</pre>
 */
public final class GnssError {
    private final Gnss gnss;
    private final Dice alongDice;
    private final Dice leftDice;
    private final double keptShare;
    private long tick = -1;
    private double alongM;
    private double leftM;

    private GnssError(Gnss gnss, String vehicle, Scenario scenario, Timing timing) {
        this.gnss = gnss;
        alongDice = scenario.dice(vehicle, "gnss", "along");
        leftDice = scenario.dice(vehicle, "gnss", "left");
        keptShare = gnss.correlationTimeS() > 0 ? StrictMath.exp(-timing.seconds(1) / gnss.correlationTimeS()) : 0;
    }

    /** Null for a vehicle that knows where it is. */
    public static @Nullable GnssError of(VehicleSpec vehicle, Scenario scenario, Timing timing) {
        return vehicle.gnss() == null ? null : new GnssError(vehicle.gnss(), vehicle.id(), scenario, timing);
    }

    /** The process starts at the first tick given. It takes every tick from there, however seldom this is called. */
    public void advanceTo(long now) {
        if (tick < 0) {
            tick = now;
            step(0);
        }
        while (tick < now) {
            tick++;
            step(keptShare);
        }
    }

    private void step(double kept) {
        double fresh = Math.sqrt(1 - kept * kept);
        alongM = kept * alongM + fresh * gnss.deviationM() * alongDice.normal(tick);
        if (gnss.lateralDeviationM() > 0) {
            leftM = kept * leftM + fresh * gnss.lateralDeviationM() * leftDice.normal(tick);
        }
    }

    /** How much further along the road than it is the vehicle takes itself to be. */
    public double alongM() {
        return alongM;
    }

    public double leftM() {
        return leftM;
    }

    /** A true state as the vehicle knows it. */
    public VehicleState addTo(VehicleState truth) {
        return truth.displaced(alongM, leftM);
    }
}
