package v2x.control.traffic;

import v2x.core.config.Key;
import v2x.core.config.TypeName;
import v2x.core.driving.Controller;
import v2x.core.driving.Situation;
import v2x.core.node.Briefing;
import v2x.core.scenario.VehicleSpec;
import v2x.core.units.Dimension;

/** A human driver by Gipps's model, with the gap acceptance of Ding et al. See docs/models/traffic.md. */
@TypeName(value = "gipps", doc = "a human without a radio: Gipps's safe speed, and gap acceptance on a ramp")
public record Gipps(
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
                fallback = "1s",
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
                doc = "the least time ahead and behind at which it merges")
        double mergeHeadwayS)
        implements GippsLaw {
    @Override
    public GippsModel model() {
        return new GippsModel(speedMps, accelMps2, brakeMps2, reactionS, gapM);
    }

    @Override
    public Controller start(VehicleSpec vehicle, Briefing briefing) {
        GippsModel model = model();
        var driver = new GippsDriver(model, mergeHeadwayS, vehicle, briefing);
        return new Controller() {
            @Override
            public double commandMps2(Situation now) {
                double freeMps = model.freeMps(now.speedMps(), driver.leaders().wantedMps(now));
                return driver.commandMps2(now, (freeMps - now.speedMps()) / reactionS, false);
            }

            @Override
            public boolean merging() {
                return driver.leaders().committed();
            }
        };
    }
}
