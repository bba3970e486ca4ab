package v2x.rsu;

import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;
import v2x.control.eco.LqTracker;
import v2x.control.eco.MergeOrderSearch;
import v2x.core.config.AddedKey;
import v2x.core.config.Key;
import v2x.core.config.TypeName;
import v2x.core.message.Sighting;
import v2x.core.node.Briefing;
import v2x.core.node.Node;
import v2x.core.scenario.RampInflow;
import v2x.core.scenario.RsuSpec;
import v2x.core.units.Dimension;

/**
 * The eco-ramp unit of Zhao et al.: it meters the ramp, forms groups, orders each by least fuel, and sends the
 * accelerations of a tracker. Distances count back from the start of the merging area.
 */
@TypeName(
        value = "eco-ramp",
        doc = "meters the ramp, and steers groups of eco-guided vehicles in the order of least fuel")
public record EcoRamp(
        @Key(
                value = "speed",
                unit = Dimension.SPEED,
                fallback = "73.8mph",
                positive = true,
                doc = "the speed that a group tracks")
        double speedMps,

        @Key(
                value = "headway",
                unit = Dimension.TIME,
                fallback = "2s",
                positive = true,
                doc = "the spacing that a group tracks, as a time at that speed")
        double headwayS,

        @Key(
                value = "least_spacing",
                unit = Dimension.LENGTH,
                fallback = "29.95168m",
                positive = true,
                doc = "what an order must keep between the legs in the merging area")
        double leastSpacingM,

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
                doc = "the most braking in a command")
        double brakeMps2,

        @Key(
                value = "top_speed",
                unit = Dimension.SPEED,
                fallback = "36m/s",
                positive = true,
                doc = "the speed that no command takes a vehicle past")
        double topSpeedMps,

        @Key(
                value = "spacing_weight",
                fallback = "0.01",
                positive = true,
                max = 1e6,
                doc = "the weight of a spacing error, against 1 for acceleration")
        double spacingWeight,

        @Key(value = "speed_weight", fallback = "0.2", positive = true, max = 1e6, doc = "the weight of a speed error")
        double speedWeight,

        @Key(
                value = "horizon",
                unit = Dimension.TIME,
                fallback = "30s",
                min = 1,
                max = 120,
                doc = "how far the tracker and the search look ahead")
        double horizonS,

        @Key(
                value = "trigger",
                unit = Dimension.LENGTH,
                fallback = "300m",
                positive = true,
                doc = "how far before the merging area a ramp vehicle starts a group")
        double triggerM,

        @Key(
                value = "ramp_buffer",
                unit = Dimension.LENGTH,
                fallback = "450m",
                positive = true,
                doc = "how far before it the ramp vehicles of a group can be")
        double rampBufferM,

        @Key(
                value = "main_buffer",
                unit = Dimension.LENGTH,
                fallback = "400m",
                positive = true,
                doc = "how far before it the main vehicles of a group are at least")
        double mainBufferM,

        @Key(value = "most_ramp", fallback = "3", min = 1, max = 5, doc = "the most ramp vehicles in a group")
        int mostRamp,

        @Key(value = "most_main", fallback = "8", min = 0, max = 12, doc = "the most main vehicles in a group")
        int mostMain,

        @Key(value = "inflow", fallback = "{}", doc = "how many ramp vehicles it admits")
        RampInflow inflow,

        @Key(
                value = "lifetime",
                unit = Dimension.TIME,
                fallback = "1s",
                positive = true,
                doc = "the age up to which a report makes a candidate")
        double lifetimeS,

        @AddedKey
        @Key(
                value = "keep_spacing",
                fallback = Key.ABSENT,
                doc = "true also holds commands to least_spacing, and behind the traffic ahead of a group")
        @Nullable
        Boolean keepSpacing)
        implements MergeStrategy {
    public EcoRamp {
        if (rampBufferM < triggerM) {
            throw new IllegalArgumentException("ramp_buffer is less than trigger, so no group could form. Raise it.");
        }
    }

    @Override
    public Duration longestPeriod() {
        return Duration.ofMillis(500);
    }

    /** The time for which a group of so many ramp vehicles closes the gate: equation 9. */
    public double gateClosedS(double mainPerS, int rampVehicles) {
        return rampVehicles / inflow.admittedPerS(mainPerS);
    }

    /** The stretch of main line that passes in that time: equation 4, in which the main line's flow cancels. */
    public double mainStretchM(double mainPerS, int rampVehicles) {
        return speedMps * gateClosedS(mainPerS, rampVehicles);
    }

    public MergeOrderSearch search(double stepS) {
        int steps = (int) Math.round(horizonS / stepS);
        return new MergeOrderSearch(
                new LqTracker(new LqTracker.Tuning(
                        stepS,
                        steps,
                        speedMps,
                        headwayS * speedMps,
                        spacingWeight,
                        speedWeight,
                        accelMps2,
                        brakeMps2,
                        topSpeedMps)),
                leastSpacingM);
    }

    @Override
    public Node start(RsuSpec rsu, Briefing briefing, List<Sighting> roster) {
        return new EcoRampNode(rsu, briefing, this);
    }
}
