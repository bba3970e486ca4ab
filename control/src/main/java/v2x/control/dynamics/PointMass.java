package v2x.control.dynamics;

import static v2x.core.speed.FastMinMax.max;
import static v2x.core.speed.FastMinMax.min;

import org.jspecify.annotations.Nullable;
import v2x.control.dynamics.CommandDelay.PendingCommand;
import v2x.core.scenario.VehicleSpec;

/** Motion along the road, with limits on acceleration, a dead time and a first-order lag. It never rolls backwards. */
public final class PointMass {
    private final double tickS;
    private final double maxAccelMps2;

    private final double lagShare;
    private final double lagS;
    private final @Nullable CommandDelay delay;
    private double positionM;
    private double speedMps;
    private double accelMps2;
    private double commandMps2;

    public PointMass(VehicleSpec vehicle, double tickS) {
        this.tickS = tickS;
        maxAccelMps2 = vehicle.maxAccelMps2();

        lagShare = tickS / (vehicle.lagS() + tickS);
        positionM = vehicle.positionM();
        speedMps = vehicle.speedMps();
        lagS = vehicle.lagS();
        int deadTicks = vehicle.deadTicks(tickS);
        delay = deadTicks == 0 ? null : new CommandDelay(vehicle, deadTicks);
    }

    /** A copy with no dead time. */
    private PointMass(PointMass other) {
        tickS = other.tickS;
        maxAccelMps2 = other.maxAccelMps2;
        lagShare = other.lagShare;
        lagS = other.lagS;
        delay = null;
        positionM = other.positionM;
        speedMps = other.speedMps;
        accelMps2 = other.accelMps2;
    }

    public void place(double newPositionM, double newSpeedMps) {
        positionM = newPositionM;
        speedMps = newSpeedMps;
    }

    /** Takes over a motion that somebody else has decided. */
    public void place(double newPositionM, double newSpeedMps, double newAccelMps2) {
        place(newPositionM, newSpeedMps);
        accelMps2 = newAccelMps2;
    }

    /** Advances one tick at its last acceleration, with no lag or limit. */
    public void coast() {
        accelMps2 = max(0.0 - speedMps / tickS, accelMps2);
        commandMps2 = accelMps2;
        if (delay != null) {
            delay.pass(accelMps2, Double.POSITIVE_INFINITY);
        }
        positionM += speedMps * tickS + accelMps2 * tickS * tickS / 2;
        speedMps = max(0, speedMps + accelMps2 * tickS);
    }

    /**
     * Advances one tick, and returns the distance covered. The limit on braking acts after the lag, as in SUMO, so a
     * command beyond it makes the brakes build up sooner.
     */
    public double step(double askedMps2, double maxBrakeMps2) {
        if (delay == null) {
            return actuate(askedMps2, maxBrakeMps2);
        }
        PendingCommand due = delay.pass(askedMps2, maxBrakeMps2);
        double distanceM = actuate(due.askedMps2(), due.maxBrakeMps2());
        // Followers feed forward the command as it is given, which is what makes up for their own dead time.
        commandMps2 = max(max(0.0 - speedMps / tickS, -maxBrakeMps2), min(maxAccelMps2, askedMps2));
        return distanceM;
    }

    /** The motion at the moment when a command that is given now starts to act. For reading only. */
    public PointMass afterDeadTime() {
        if (delay == null) {
            return this;
        }
        var later = new PointMass(this);
        for (PendingCommand command : delay.pending()) {
            later.actuate(command.askedMps2(), command.maxBrakeMps2());
        }
        return later;
    }

    /** What the commands within the dead time add to v + lag a, the speed at which it would settle. */
    public double pendingSpeedChangeMps() {
        if (delay == null) {
            return 0;
        }
        PointMass later = afterDeadTime();
        return later.speedMps - speedMps + lagS * (later.accelMps2 - accelMps2);
    }

    private double actuate(double askedMps2, double maxBrakeMps2) {
        double haltMps2 = 0.0 - speedMps / tickS;
        double driveMps2 = max(haltMps2, min(maxAccelMps2, askedMps2));
        commandMps2 = max(-maxBrakeMps2, driveMps2);
        accelMps2 = max(max(haltMps2, -maxBrakeMps2), lagShare * driveMps2 + (1 - lagShare) * accelMps2);
        double distanceM = speedMps * tickS + accelMps2 * tickS * tickS / 2;
        positionM += distanceM;
        speedMps = max(0, speedMps + accelMps2 * tickS); // rounding could leave it just below zero
        return distanceM;
    }

    public double positionM() {
        return positionM;
    }

    public double speedMps() {
        return speedMps;
    }

    public double accelMps2() {
        return accelMps2;
    }

    /** The last command, within the limits. */
    public double commandMps2() {
        return commandMps2;
    }
}
