package v2x.control.speed;

import java.util.function.DoubleUnaryOperator;
import v2x.core.driving.Controller;
import v2x.core.driving.Situation;
import v2x.core.scenario.VehicleSpec;

/** Follows a speed that is given as a function of time: exactly, as long as the vehicle's limits and lag allow. */
final class SpeedTracker implements Controller {
    private final DoubleUnaryOperator speedMpsAt;
    private final VehicleSpec vehicle;
    private final double lagS;
    private final double maxBrakeMps2;

    SpeedTracker(DoubleUnaryOperator speedMpsAt, VehicleSpec vehicle) {
        this.speedMpsAt = speedMpsAt;
        this.vehicle = vehicle;
        lagS = vehicle.lagS();
        maxBrakeMps2 = vehicle.maxBrakeMps2();
    }

    @Override
    public double commandMps2(Situation now) {
        // Under a lag the speed settles at v + lag * a. Steering that, and not v, avoids ringing.
        double settlingMps = now.speedMps() + lagS * now.accelMps2() + now.pendingSpeedChangeMps();
        double deadTimeS = vehicle.deadTicks(now.tickS()) * now.tickS();
        return Math.max(
                -maxBrakeMps2,
                (speedMpsAt.applyAsDouble(now.timeS() + now.tickS() + lagS + deadTimeS) - settlingMps) / now.tickS());
    }
}
