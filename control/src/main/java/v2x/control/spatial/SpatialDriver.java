package v2x.control.spatial;

import java.util.List;
import org.jspecify.annotations.Nullable;
import v2x.control.spatial.PlatoonNeighbour.KnownMotion;
import v2x.core.driving.Controller;
import v2x.core.driving.Situation;
import v2x.core.message.PlannedPath;
import v2x.core.road.LaneDrop;
import v2x.core.road.Road;
import v2x.core.scenario.VehicleSpec;
import v2x.input.config.RecordKeys;

/**
 * Drives one vehicle by spatial plans, in time, over a channel that may lose any message.
 *
 * <p>Whatever is lost, a vehicle keeps the standstill gap to its predecessor, provided that it starts no faster than
 * {@link #safeSpeedMps} and that its commands act without lag.
 */
final class SpatialDriver implements Controller {
    // The paper assumes moving vehicles and a perfect channel, so none of these thresholds is the paper's.

    /** The spatial model is given up below this speed, and used again from the next. */
    private static final double LEAST_SPATIAL_MPS = 5;

    private static final double RESUME_SPATIAL_MPS = 6;
    /** In time mode, the speed closes on its limit with this time constant. */
    private static final double SPEED_RESPONSE_S = 1;
    /** Queued vehicles stand at the standstill gap exactly, and must still count as leaving room. */
    private static final double GAP_ALLOWANCE_M = 0.1;

    /** What sets the speed. Steering always follows the plan. */
    private enum Mode {
        /** Nothing: the vehicle cruises towards {@link PlannerRoad#entryM}, and brakes only to stay safe. */
        APPROACH,
        /** The plan. */
        SPATIAL,
        /** Feedback on speed and gap: when slow, when stopping, or with no usable trajectory ahead. */
        TIME
    }

    private final MpcSettings settings;
    private final String originLane;
    private final VehicleSize size;
    private final SpatialPlanner planner;
    private final GapLaw gapLaw;
    private final SensedNeighbours sensed;
    private final DrivenPath history;
    private final StopBraking stop = new StopBraking();
    private final PlatoonNeighbour predecessor;
    private final PlatoonNeighbour follower;

    private PlannerRoad road;
    private Mode mode = Mode.APPROACH;
    private LaneChangeState lane = LaneChangeState.INNER;
    private @Nullable MpcPlan plan;
    private double curvaturePerM;

    /** Whether the fallback sets the speed, so that neighbours are known by the sensors alone. */
    private boolean fallenBack;

    SpatialDriver(MpcSettings settings, VehicleSpec vehicle, Road startRoad, double hardestBrakeMps2) {
        this.settings = settings;
        originLane = vehicle.lane();
        size = new VehicleSize(vehicle.lengthM(), vehicle.widthM());
        planner = new SpatialPlanner(settings, size, ObstacleMargin.forSlidingNodes(settings));
        gapLaw = new GapLaw(settings.spacing());
        sensed = new SensedNeighbours(settings, size, gapLaw);
        history = new DrivenPath(DrivenPath.PUBLISHED_M, settings.horizon().stepM() / 2);
        predecessor = new PlatoonNeighbour(vehicle.widthM(), hardestBrakeMps2);
        follower = new PlatoonNeighbour(vehicle.widthM(), hardestBrakeMps2);
        road = new PlannerRoad(startRoad, originLane, size.widthM(), settings.followerLimitMps());
    }

    /** Chooses the mode, plans from the present state, and returns what to publish. */
    @Override
    public PlannedPath plan(Situation now) {
        observe(now);
        SampledTrajectory planned = makePlan(now).trajectory();
        return new PlannedPath(
                now.positionM(),
                now.speedMps(),
                now.offsetM(),
                size.lengthM(),
                size.widthM(),
                settings.limits().maxBrakeMps2(),
                mode == Mode.SPATIAL ? history.before(now.positionM()) : List.of(),
                mode == Mode.SPATIAL ? planned.samples() : List.of());
    }

    @Override
    public double commandMps2(Situation now) {
        observe(now);
        fallenBack = false;
        // Neither the first plan nor the one at the entry waits for a beacon to be due.
        MpcPlan current = plan == null || (mode == Mode.APPROACH && !isApproaching(now)) ? makePlan(now) : plan;
        double v = now.speedMps();
        MpcPlan.Inputs step = current.stepAt(now.positionM());
        curvaturePerM = step.relativeCurvaturePerM();
        double wantedMps2 = switch (mode) {
            case APPROACH -> 0;
            case TIME -> feedbackMps2(now);
            case SPATIAL ->
                current.longitudinalInfeasible()
                        ? -settings.limits().maxBrakeMps2()
                        : -step.paceSlopeSPerM2() * v * v * v;
        };
        updateStop(now, current);
        double guardMps2 = (safeSpeedMps(now) - v) / now.tickS();
        double allowedMps2 = Math.min(wantedMps2, Math.min(stop.maxAccelMps2(now), guardMps2));
        return Math.max(settings.limits().clipMps2(allowedMps2), -v / now.tickS());
    }

    /** It keeps the speed limit and its stops, and stays behind whoever is ahead in a lane that it will share. */
    @Override
    public double fallbackLimitMps2(Situation now) {
        observe(now);
        fallenBack = true;
        MpcPlan current = plan == null ? makePlan(now) : plan;
        curvaturePerM = current.stepAt(now.positionM()).relativeCurvaturePerM();
        updateStop(now, current);
        double limitMps2 = Math.min(stop.maxAccelMps2(now), speedLimitMps2(now));
        return settings.limits().clipMps2(Math.min(limitMps2, sensed.followMps2(now, road)));
    }

    @Override
    public double curvaturePerM() {
        return curvaturePerM;
    }

    @Override
    public String mode() {
        return RecordKeys.wordFor(mode);
    }

    @Override
    public boolean infeasible() {
        return plan != null && (plan.longitudinalInfeasible() || plan.lateralInfeasible());
    }

    @Override
    public double headwayErrorS() {
        return plan != null && mode == Mode.SPATIAL ? plan.trajectory().first().headwayErrorS() : Double.NaN;
    }

    private void observe(Situation now) {
        if (!road.isOf(now.road())) {
            road = new PlannerRoad(now.road(), originLane, size.widthM(), settings.followerLimitMps());
        }
        predecessor.update(now.ahead(), now.timeS());
        follower.update(now.behind(), now.timeS());
    }

    /**
     * The highest speed from which this vehicle can still stop behind its predecessor, had that one braked as hard as it
     * can ever since its last message. This holds in either lane, and is zero behind a vehicle never heard.
     */
    double safeSpeedMps(Situation now) {
        KnownMotion last = predecessor.newest();
        if (last == null) {
            return predecessor.exists() ? 0 : Double.POSITIVE_INFINITY;
        }
        double b = settings.limits().maxBrakeMps2();
        // Behind weaker brakes than its own, a vehicle could hit on the way to a stopping point that is itself safe.
        double restM = last.positionM() + last.speedMps() * last.speedMps() / (2 * Math.max(b, last.maxBrakeMps2()));
        double roomM = Math.max(0, restM - settings.spacing().shiftM(last.size()) - now.positionM());
        double tickLossMps = b * now.tickS();
        return Math.sqrt(tickLossMps * tickLossMps + 2 * b * roomM) - tickLossMps;
    }

    private MpcPlan makePlan(Situation now) {
        lane = plan == null
                ? LaneChangeState.atStart(road, size, now.offsetM())
                : lane.after(road, size, now.offsetM());
        OtherVehicle ahead = fallenBack ? null : followable(now);
        boolean leading = !predecessor.exists();
        mode = nextMode(now, !fallenBack && (leading || ahead != null));

        var request = new PlanRequest(road, now.timeS(), RoadState.of(now), lane, ahead, entryLimit(now));
        plan = mode == Mode.SPATIAL ? planner.plan(request) : planner.planSteering(request, leading);
        history.add(plan.trajectory().first());
        return plan;
    }

    private Mode nextMode(Situation now, boolean hasReference) {
        if (mode == Mode.APPROACH && isApproaching(now)) {
            return Mode.APPROACH;
        }
        double leastMps = mode == Mode.TIME ? RESUME_SPATIAL_MPS : LEAST_SPATIAL_MPS;
        return now.speedMps() >= leastMps && !stop.isLatched() && hasReference ? Mode.SPATIAL : Mode.TIME;
    }

    /** A vehicle that is slow upstream takes control there, since cruising might never bring it to the entry. */
    private boolean isApproaching(Situation now) {
        return now.positionM() < road.entryM() && now.speedMps() >= LEAST_SPATIAL_MPS;
    }

    /** The predecessor, if its trajectory is fresh, reaches back to this vehicle, and is fast enough to repeat. */
    private @Nullable OtherVehicle followable(Situation now) {
        KnownMotion ahead = predecessor.fresh(now);
        SampledTrajectory trajectory = ahead == null ? null : ahead.trajectory();
        if (ahead == null || trajectory == null) {
            return null;
        }
        double positionM = now.positionM();
        boolean usable =
                trajectory.first().positionM() <= positionM + settings.spacing().shiftM(ahead.size())
                        && trajectory.leastSpeedFromMps(positionM) >= LEAST_SPATIAL_MPS;
        return usable ? new OtherVehicle(trajectory, ahead.size()) : null;
    }

    /** Where trajectories are lacking, gaps decide. Without that, a vehicle stopped at the lane's end never merges. */
    private LaneEntryLimit entryLimit(Situation now) {
        if (fallenBack) {
            return sensed.leaveRoom(now, road) ? LaneEntryLimit.OPEN : LaneEntryLimit.CLOSED;
        }
        if (mode != Mode.SPATIAL && !hasRoomAhead(now)) {
            return LaneEntryLimit.CLOSED;
        }
        KnownMotion behind = follower.fresh(now);
        if (behind == null) {
            return follower.exists() ? LaneEntryLimit.CLOSED : LaneEntryLimit.OPEN;
        }
        SampledTrajectory trajectory = behind.trajectory();
        if (mode == Mode.SPATIAL && trajectory != null) {
            return planner.entryLimitAheadOf(new OtherVehicle(trajectory, behind.size()), road);
        }
        double distanceM = now.positionM() - behind.positionAtM(now.timeS());
        return isRoom(distanceM, size, behind.speedMps()) ? LaneEntryLimit.OPEN : LaneEntryLimit.CLOSED;
    }

    private boolean hasRoomAhead(Situation now) {
        KnownMotion ahead = predecessor.fresh(now);
        if (ahead == null) {
            return !predecessor.exists();
        }
        double distanceM = ahead.positionAtM(now.timeS()) - now.positionM();
        return isRoom(distanceM, ahead.size(), now.speedMps());
    }

    private boolean isRoom(double distanceM, VehicleSize front, double rearSpeedMps) {
        MpcSettings.SpacingPolicy spacing = settings.spacing();
        return distanceM >= spacing.shiftM(front) - GAP_ALLOWANCE_M + spacing.minHeadwayS() * rearSpeedMps;
    }

    private double speedLimitMps2(Situation now) {
        return (1 / road.limitPaceSPerM(now.positionM()) - now.speedMps()) / SPEED_RESPONSE_S;
    }

    private double feedbackMps2(Situation now) {
        if (!predecessor.exists()) {
            return speedLimitMps2(now);
        }
        double freeMps2 = (settings.followerLimitMps() - now.speedMps()) / SPEED_RESPONSE_S;
        KnownMotion ahead = predecessor.fresh(now);
        if (ahead == null) {
            return Math.min(freeMps2, 0);
        }
        double gapM = ahead.positionAtM(now.timeS()) - ahead.size().lengthM() - now.positionM();
        return Math.min(freeMps2, gapLaw.accelMps2(gapM, now.speedMps(), ahead.speedMps()));
    }

    private void updateStop(Situation now, MpcPlan current) {
        stop.update(now, nearestStopM(now, current));
        // A stop line is lifted in time, but the way out of a lane opens only further on.
        LaneDrop laneEnd = road.laneEnd();
        if (laneEnd != null) {
            stop.resumeIfShortOf(laneEnd.taperFromM(), now);
        }
    }

    private double nearestStopM(Situation now, MpcPlan current) {
        double nearestM = Math.min(
                road.nextStopLineM(stop.searchFromM(now), now.timeS()),
                current.impassableAtM() - settings.spacing().standstillGapM());
        LaneDrop laneEnd = road.laneEnd();
        boolean staysOut = mode != Mode.APPROACH
                && lane == LaneChangeState.OUTER
                && !size.isInner(road, current.trajectory().last().offsetM());
        return laneEnd != null && staysOut ? Math.min(nearestM, laneEnd.taperFromM()) : nearestM;
    }
}
