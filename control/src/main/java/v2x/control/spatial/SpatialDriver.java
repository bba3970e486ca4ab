package v2x.control.spatial;

import org.jspecify.annotations.Nullable;
import v2x.core.road.LaneDrop;

/**
 * Drives one vehicle by spatial plans, in time, over a channel that may lose any message.
 *
 * <p>Call {@link #replan} at the start and then periodically, and publish what it returns. Call {@link #command} at every
 * tick. Whatever is lost, a vehicle keeps the standstill gap to its predecessor, provided that it starts no faster than
 * {@link #safeSpeedMps} and that its commands act without lag.
 */
public final class SpatialDriver {
    // The paper assumes moving vehicles and a perfect channel, so none of these thresholds is the paper's.
    /** For how long after it was sent a neighbour's plan is used. */
    public static final double FRESH_S = 1;
    /** How much of its past a vehicle publishes. A follower reads about one headway of it. */
    private static final double HISTORY_M = 60;
    /** The spatial model is given up below this speed, and used again from the next. */
    private static final double LEAST_SPATIAL_MPS = 5;

    private static final double RESUME_SPATIAL_MPS = 6;
    /** In time mode, the speed closes on its limit with this time constant. */
    private static final double SPEED_RESPONSE_S = 1;
    /** Queued vehicles stand at the standstill gap exactly, and must still count as leaving room. */
    private static final double GAP_ALLOWANCE_M = 0.1;

    /** What sets the speed. Steering always follows the plan. */
    public enum Mode {
        /** Nothing: the vehicle cruises towards {@link PlannerRoad#entryM}, and brakes only to stay safe. */
        APPROACH,
        /** The plan. */
        SPATIAL,
        /** Feedback on speed and gap: when slow, when stopping, or with no usable trajectory ahead. */
        TIME
    }

    private final MpcSettings settings;
    private final VehicleSize size;
    private final double tickS;
    private final SpatialPlanner planner;
    private final GapLaw gapLaw;
    private final DrivenPath history;
    private final StopBraking stop = new StopBraking();

    private Mode mode = Mode.APPROACH;
    private LaneChangeState lane = LaneChangeState.INNER;
    private @Nullable MpcPlan plan;

    public SpatialDriver(MpcSettings settings, VehicleSize size, double tickS) {
        RangeChecks.positive("tickS", tickS);
        this.settings = settings;
        this.size = size;
        this.tickS = tickS;
        planner = new SpatialPlanner(settings, size, ObstacleMargin.forSlidingNodes(settings));
        gapLaw = new GapLaw(settings.spacing(), TemporalLqr.HOLD_S);
        history = new DrivenPath(HISTORY_M, settings.horizon().stepM() / 2);
    }

    /** Chooses the mode, plans from the present state, and returns what to publish. */
    public PlanMessage replan(DriverInput now) {
        SampledTrajectory planned = makePlan(now).trajectory();
        RoadState state = now.state();
        return new PlanMessage(
                now.timeS(),
                state.positionM(),
                state.speedMps(),
                state.offsetM(),
                size,
                settings.limits().maxBrakeMps2(),
                mode == Mode.SPATIAL ? history.followedBy(planned) : null);
    }

    /** The command for the tick that starts now. */
    public DriveCommand command(DriverInput now) {
        if (mode == Mode.APPROACH && !isApproaching(now)) {
            makePlan(now);
        }
        RoadState state = now.state();
        double v = state.speedMps();
        MpcPlan.Inputs step = plan().stepAt(state.positionM());
        double wantedMps2 = switch (mode) {
            case APPROACH -> 0;
            case TIME -> feedbackMps2(now);
            case SPATIAL ->
                plan().longitudinalInfeasible()
                        ? -settings.limits().maxBrakeMps2()
                        : -step.paceSlopeSPerM2() * v * v * v;
        };
        stop.update(state, nearestStopM(now));
        double guardMps2 = (safeSpeedMps(state.positionM(), now.ahead()) - v) / tickS;
        double allowedMps2 = Math.min(wantedMps2, Math.min(stop.maxAccelMps2(state), guardMps2));
        return new DriveCommand(
                Math.max(settings.limits().clipMps2(allowedMps2), -v / tickS), step.relativeCurvaturePerM());
    }

    /**
     * The highest speed from which this vehicle can still stop behind its predecessor, had that one braked as hard as it
     * can ever since its last message. This holds in either lane, and is zero behind a vehicle never heard.
     */
    public double safeSpeedMps(double positionM, KnownNeighbour ahead) {
        PlanMessage last = ahead.newest();
        if (last == null) {
            return ahead.exists() ? 0 : Double.POSITIVE_INFINITY;
        }
        double b = settings.limits().maxBrakeMps2();
        // Behind weaker brakes than its own, a vehicle could hit on the way to a stopping point that is itself safe.
        double restM = last.positionM() + last.speedMps() * last.speedMps() / (2 * Math.max(b, last.maxBrakeMps2()));
        double roomM = Math.max(0, restM - settings.spacing().shiftM(last.size()) - positionM);
        double tickLossMps = b * tickS;
        return Math.sqrt(tickLossMps * tickLossMps + 2 * b * roomM) - tickLossMps;
    }

    public Mode mode() {
        return mode;
    }

    public LaneChangeState lane() {
        return lane;
    }

    /** The newest plan, for its flags and its headway error. */
    public MpcPlan plan() {
        if (plan == null) {
            throw new IllegalStateException("there is no plan before the first call of replan");
        }
        return plan;
    }

    private MpcPlan makePlan(DriverInput now) {
        RoadState state = now.state();
        PlannerRoad road = now.road();
        lane = plan == null
                ? LaneChangeState.atStart(road, size, state.offsetM())
                : lane.after(road, size, state.offsetM());
        OtherVehicle ahead = followable(now);
        boolean leading = !now.ahead().exists();
        mode = nextMode(now, leading || ahead != null);

        var request = new PlanRequest(road, now.timeS(), state, lane, ahead, entryLimit(now));
        plan = mode == Mode.SPATIAL ? planner.plan(request) : planner.planSteering(request, leading);
        history.add(plan.trajectory().first());
        return plan;
    }

    private Mode nextMode(DriverInput now, boolean hasReference) {
        if (mode == Mode.APPROACH && isApproaching(now)) {
            return Mode.APPROACH;
        }
        double leastMps = mode == Mode.TIME ? RESUME_SPATIAL_MPS : LEAST_SPATIAL_MPS;
        return now.state().speedMps() >= leastMps && !stop.isLatched() && hasReference ? Mode.SPATIAL : Mode.TIME;
    }

    /** A vehicle that is slow upstream takes control there, since cruising might never bring it to the entry. */
    private boolean isApproaching(DriverInput now) {
        return now.state().positionM() < now.road().entryM() && now.state().speedMps() >= LEAST_SPATIAL_MPS;
    }

    private @Nullable PlanMessage fresh(KnownNeighbour neighbour, DriverInput now) {
        PlanMessage newest = neighbour.newest();
        // Ages are whole ticks, and half of one keeps round-off from deciding an age of exactly FRESH_S.
        return newest != null && now.timeS() - newest.sentS() < FRESH_S + tickS / 2 ? newest : null;
    }

    /** The predecessor, if its trajectory is fresh, reaches back to this vehicle, and is fast enough to repeat. */
    private @Nullable OtherVehicle followable(DriverInput now) {
        PlanMessage ahead = fresh(now.ahead(), now);
        SampledTrajectory trajectory = ahead == null ? null : ahead.trajectory();
        if (ahead == null || trajectory == null) {
            return null;
        }
        double positionM = now.state().positionM();
        boolean usable =
                trajectory.first().positionM() <= positionM + settings.spacing().shiftM(ahead.size())
                        && trajectory.leastSpeedFromMps(positionM) >= LEAST_SPATIAL_MPS;
        return usable ? new OtherVehicle(trajectory, ahead.size()) : null;
    }

    /** Where trajectories are lacking, gaps decide. Without that, a vehicle stopped at the lane's end never merges. */
    private LaneEntryLimit entryLimit(DriverInput now) {
        if (mode != Mode.SPATIAL && !hasRoomAhead(now)) {
            return LaneEntryLimit.CLOSED;
        }
        PlanMessage behind = fresh(now.behind(), now);
        if (behind == null) {
            return now.behind().exists() ? LaneEntryLimit.CLOSED : LaneEntryLimit.OPEN;
        }
        SampledTrajectory trajectory = behind.trajectory();
        if (mode == Mode.SPATIAL && trajectory != null) {
            return planner.entryLimitAheadOf(new OtherVehicle(trajectory, behind.size()), now.road());
        }
        double distanceM = now.state().positionM() - behind.positionAtM(now.timeS());
        return isRoom(distanceM, size, behind.speedMps()) ? LaneEntryLimit.OPEN : LaneEntryLimit.CLOSED;
    }

    private boolean hasRoomAhead(DriverInput now) {
        PlanMessage ahead = fresh(now.ahead(), now);
        if (ahead == null) {
            return !now.ahead().exists();
        }
        double distanceM = ahead.positionAtM(now.timeS()) - now.state().positionM();
        return isRoom(distanceM, ahead.size(), now.state().speedMps());
    }

    private boolean isRoom(double distanceM, VehicleSize front, double rearSpeedMps) {
        MpcSettings.SpacingPolicy spacing = settings.spacing();
        return distanceM >= spacing.shiftM(front) - GAP_ALLOWANCE_M + spacing.minHeadwayS() * rearSpeedMps;
    }

    private double feedbackMps2(DriverInput now) {
        RoadState state = now.state();
        if (!now.ahead().exists()) {
            return (1 / now.road().limitPaceSPerM(state.positionM()) - state.speedMps()) / SPEED_RESPONSE_S;
        }
        double freeMps2 = (settings.followerLimitMps() - state.speedMps()) / SPEED_RESPONSE_S;
        PlanMessage ahead = fresh(now.ahead(), now);
        if (ahead == null) {
            return Math.min(freeMps2, 0);
        }
        double gapM = ahead.positionAtM(now.timeS()) - ahead.size().lengthM() - state.positionM();
        return Math.min(freeMps2, gapLaw.accelMps2(gapM, state.speedMps(), ahead.speedMps()));
    }

    private double nearestStopM(DriverInput now) {
        PlannerRoad road = now.road();
        double nearestM = Math.min(
                road.nextStopLineM(stop.searchFromM(now.state()), now.timeS()),
                plan().impassableAtM() - settings.spacing().standstillGapM());
        LaneDrop laneEnd = road.laneEnd();
        boolean staysOut = mode != Mode.APPROACH
                && lane == LaneChangeState.OUTER
                && !size.isInner(road, plan().trajectory().last().offsetM());
        return laneEnd != null && staysOut ? Math.min(nearestM, laneEnd.taperFromM()) : nearestM;
    }
}
