package v2x.control.traffic;

import v2x.core.config.Key;
import v2x.core.config.TypeName;
import v2x.core.driving.Controller;
import v2x.core.driving.Equipment;
import v2x.core.node.Briefing;
import v2x.core.scenario.VehicleSpec;
import v2x.core.units.Dimension;

/** The connected vehicle of Ding et al.: it meets the time that a roadside unit assigns, within Gipps's bounds. */
@TypeName(value = "scheduled", doc = "reports to a scheduler RSU, and reaches the merge at the time that it assigns")
public record ScheduledLaw(
        @Key(
                value = "speed",
                unit = Dimension.SPEED,
                fallback = "25m/s",
                positive = true,
                doc = "its speed on a free road")
        double speedMps,

        @Key(
                value = "accel",
                unit = Dimension.ACCELERATION,
                fallback = "3m/s2",
                positive = true,
                doc = "its hardest acceleration")
        double accelMps2,

        @Key(
                value = "brake",
                unit = Dimension.ACCELERATION,
                fallback = "3m/s2",
                positive = true,
                doc = "the braking that it plans with, and expects of others")
        double brakeMps2,

        @Key(
                value = "reaction",
                unit = Dimension.TIME,
                fallback = "0.4s",
                positive = true,
                doc = "its reaction time; the steady headway is 1.5 times this")
        double reactionS,

        @Key(
                value = "gap",
                unit = Dimension.LENGTH,
                fallback = "2.5m",
                positive = true,
                doc = "bumper to bumper at rest")
        double gapM,

        @Key(
                value = "merge_headway",
                unit = Dimension.TIME,
                fallback = "1.5s",
                doc = "the least time ahead and behind at which it merges unguided")
        double mergeHeadwayS,

        @Key(
                value = "lifetime",
                unit = Dimension.TIME,
                fallback = "1s",
                positive = true,
                doc = "the age up to which it follows an assignment")
        double lifetimeS)
        implements GippsLaw {
    @Override
    public GippsModel model() {
        return new GippsModel(speedMps, accelMps2, brakeMps2, reactionS, gapM);
    }

    @Override
    public Equipment equipment() {
        return Equipment.ROADSIDE;
    }

    @Override
    public Controller start(VehicleSpec vehicle, Briefing briefing) {
        return new ScheduledController(this, vehicle, briefing);
    }
}
