package v2x.control.spatial;

import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import v2x.core.InputException;
import v2x.core.config.Key;
import v2x.core.config.TypeName;
import v2x.core.driving.ControlLaw;
import v2x.core.driving.Controller;
import v2x.core.node.Briefing;
import v2x.core.road.LaneLayout;
import v2x.core.road.Road;
import v2x.core.scenario.Stretch;
import v2x.core.scenario.VehicleSpec;
import v2x.core.units.Dimension;

/**
 * The spatial MPC of Ran Yi, <i>Constrained Connected Automated Vehicle Trajectory Planning: A Spatial Dynamics
 * Perspective</i>, 2024. It leads with nobody ahead, follows otherwise, and changes lane where a second lane ends.
 */
@TypeName(
        value = "spatial-mpc",
        doc = "plans speed and steering along the road, against its neighbours' published plans")
public record SpatialMpc(
        @Key(
                value = "max_speed",
                unit = Dimension.SPEED,
                fallback = "20m/s",
                positive = true,
                doc =
                        "its top speed. As leader it also keeps the road's limit; as follower that reaches it through the plan ahead")
        double maxSpeedMps,

        @Key(
                value = "headway",
                unit = Dimension.TIME,
                fallback = "1s",
                positive = true,
                doc = "how much later it repeats its predecessor's trajectory")
        double headwayS,

        @Key(
                value = "min_headway",
                unit = Dimension.TIME,
                fallback = "500ms",
                doc = "the least that a plan may leave of it")
        double minHeadwayS,

        @Key(value = "gap", unit = Dimension.LENGTH, fallback = "2m", min = 0, doc = "bumper to bumper at rest")
        double gapM,

        @Key(
                value = "step",
                unit = Dimension.LENGTH,
                fallback = Key.ABSENT,
                min = 0.1,
                max = 50,
                doc = "between the plan's nodes: 2m, or 1m on a road with a second lane")
        @Nullable
        Double stepM,

        @Key(
                value = "steps",
                fallback = Key.ABSENT,
                min = 2,
                max = MpcSettings.Horizon.MAX_STEPS,
                doc = "the plan's length: 40 steps, or 20 on a road with a second lane")
        @Nullable
        Integer steps,

        @Key(
                value = "accel",
                unit = Dimension.ACCELERATION,
                fallback = "3m/s2",
                positive = true,
                doc = "the most acceleration that it plans")
        double accelMps2,

        @Key(
                value = "brake",
                unit = Dimension.ACCELERATION,
                fallback = "5m/s2",
                positive = true,
                doc = "the most braking that it plans")
        double brakeMps2,

        @Key(
                value = "min_radius",
                unit = Dimension.LENGTH,
                fallback = "10m",
                positive = true,
                doc = "its tightest turn")
        double minRadiusM,

        @Key(
                value = "flexible",
                fallback = "[]",
                doc = "stretches on which it uses the whole lane, as in [{from: 0m, to: 60m}]")
        List<Stretch> flexible)
        implements ControlLaw {
    /** For how long after it was sent a neighbour's plan is used. */
    public static final double FRESH_S = 1;

    public SpatialMpc {
        if (minHeadwayS > headwayS) {
            throw new InputException("min_headway exceeds headway. Lower it.");
        }
    }

    @Override
    public Controller start(VehicleSpec vehicle, Briefing briefing) {
        Road road = briefing.scenario().road();
        String endingLane = PlannerRoad.endingLane(road);
        if (LaneLayout.of(road) != null
                && !vehicle.lane().equals(Road.MAIN)
                && !vehicle.lane().equals(endingLane)) {
            throw new InputException(
                    vehicle.id() + " starts in the lane " + vehicle.lane()
                            + ", but spatial-mpc plans only in main and in a lane on its left that ends. Change its lane or its controller.");
        }
        MpcSettings settings = settings(endingLane != null, vehicle.maxAccelMps2(), vehicle.maxBrakeMps2());
        return new SpatialDriver(settings, vehicle, road, briefing.hardestBrakeMps2());
    }

    /** The planner's settings for a road with or without a lane that ends, within what the vehicle can do. */
    public MpcSettings settings(boolean laneEnds, double maxAccelMps2, double maxBrakeMps2) {
        return new MpcSettings(
                new MpcSettings.Horizon(
                        Objects.requireNonNullElse(stepM, laneEnds ? 1.0 : 2.0),
                        Objects.requireNonNullElse(steps, laneEnds ? 20 : 40)),
                laneEnds ? MpcWeights.LANE_CHANGE : MpcWeights.LEADER,
                laneEnds ? MpcWeights.LANE_CHANGE : MpcWeights.FOLLOWER,
                new MpcSettings.SpacingPolicy(headwayS, minHeadwayS, gapM),
                new MpcSettings.Limits(
                        Math.min(accelMps2, maxAccelMps2),
                        Math.min(brakeMps2, maxBrakeMps2),
                        1 / minRadiusM,
                        MpcSettings.Limits.DEFAULT.maxHeadingRad()),
                maxSpeedMps,
                flexible);
    }

    @Override
    public OptionalDouble steadyGapM(double speedMps, double lengthAheadM) {
        return OptionalDouble.of(gapM + headwayS * speedMps);
    }

    @Override
    public boolean reads(int placesAhead, boolean first) {
        return Math.abs(placesAhead) == 1;
    }

    @Override
    public boolean plans() {
        return true;
    }
}
