package v2x.control.traffic;

import java.util.OptionalDouble;
import v2x.core.config.Key;
import v2x.core.config.TypeName;
import v2x.core.driving.ControlLaw;
import v2x.core.driving.Controller;
import v2x.core.driving.Equipment;
import v2x.core.node.Briefing;
import v2x.core.scenario.VehicleSpec;
import v2x.core.units.Dimension;

/** The connected vehicle of Zhao et al.: it takes a roadside unit's accelerations, but may always brake harder. */
@TypeName(value = "eco-guided", doc = "reports to an eco-ramp RSU, and follows its gate times and accelerations")
public record EcoGuidedLaw(
        @Key(
                value = "driver",
                fallback = "idm-plus",
                doc = "what drives without a command, and bounds one: idm or idm-plus")
        ControlLaw driver,

        @Key(
                value = "accel",
                unit = Dimension.ACCELERATION,
                fallback = "2.49936m/s2",
                positive = true,
                doc = "the most acceleration in a command")
        double accelMps2,

        @Key(
                value = "brake",
                unit = Dimension.ACCELERATION,
                fallback = "2.98704m/s2",
                positive = true,
                doc = "the braking that it accepts for a merge")
        double brakeMps2,

        @Key(
                value = "top_speed",
                unit = Dimension.SPEED,
                fallback = "36m/s",
                positive = true,
                doc = "the speed that no command takes a vehicle past")
        double topSpeedMps,

        @Key(
                value = "lifetime",
                unit = Dimension.TIME,
                fallback = "0.5s",
                positive = true,
                doc = "the age up to which it follows a command")
        double lifetimeS)
        implements DriverLaw {
    public EcoGuidedLaw {
        if (!(driver instanceof IdmLaw)) {
            throw new IllegalArgumentException("driver must be idm or idm-plus.");
        }
    }

    @Override
    public Equipment equipment() {
        return Equipment.ROADSIDE;
    }

    @Override
    public OptionalDouble steadyGapM(double speedMps, double lengthAheadM) {
        return driver.steadyGapM(speedMps, lengthAheadM);
    }

    @Override
    public double entrySpeedMps(VehicleSpec vehicle, double gapM, double aheadMps, double lengthAheadM) {
        return driver.entrySpeedMps(vehicle, gapM, aheadMps, lengthAheadM);
    }

    @Override
    public Controller start(VehicleSpec vehicle, Briefing briefing) {
        return new EcoController(this, (IdmLaw) driver, vehicle, briefing);
    }
}
