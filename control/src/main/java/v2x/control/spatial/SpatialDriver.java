package v2x.control.spatial;

import org.jspecify.annotations.Nullable;
import v2x.control.spatial.PlannerRoad.LaneEnd;

/**
 * Drives one vehicle by spatial plans, in time, over a channel that may lose any announcement.
 *
 * <p>Call {@link #replan} at the start and then periodically, and publish what it returns. Call {@link #command} at every
 * tick. Whatever is lost, a vehicle keeps the standstill gap to its predecessor, provided that it starts no faster than
 * {@link #safeSpeedMps} and that its commands act without lag.
 */
public final class SpatialDriver {
    /** A follower waits for ever if it hears none of them. At 90% independent loss, that is 7 departures in 10^10. */
    public static final int GOODBYE_REPEATS = 200;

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
    private final VehicleSize body;
    private final DriverThresholds rules;
    private final SpatialPlanner planner;
    private final GapLaw gapLaw;
    private final DrivenPath history;
    private final StopBraking stop;

    private Mode mode = Mode.APPROACH;
    private LaneChangeState lane = LaneChangeState.INNER;
    private @Nullable MpcPlan plan;

    public SpatialDriver(MpcSettings settings, VehicleSize body, DriverThresholds rules) {
        this.settings = settings;
        this.body = body;
        this.rules = rules;
        planner = new SpatialPlanner(settings, body, ObstacleMargin.forSlidingNodes(settings));
        gapLaw = new GapLaw(settings.spacing(), TemporalLqr.HOLD_S);
        history = new DrivenPath(rules.historyM(), settings.horizon().stepM() / 2);
        stop = new StopBraking(rules.stopBrakeMps2());
    }

    /** Chooses the mode, plans from the present state, and returns what to publish. */
    public PlanMessage replan(DriverInput now) {
        SampledTrajectory planned = makePlan(now).trajectory();
        return announce(now.timeS(), now.state(), mode == Mode.SPATIAL ? history.followedBy(planned) : null, false);
    }

    /** What to publish in place of a plan once the vehicle has left the road: {@link #GOODBYE_REPEATS} times over. */
    public PlanMessage goodbye(double timeS, RoadState lastState) {
        return announce(timeS, lastState, null, true);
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
        double guardMps2 = (safeSpeedMps(state.positionM(), now.ahead()) - v) / rules.tickS();
        double allowedMps2 = Math.min(wantedMps2, Math.min(stop.maxAccelMps2(state), guardMps2));
        return new DriveCommand(
                Math.max(settings.limits().clipMps2(allowedMps2), -v / rules.tickS()), step.relativeCurvaturePerM());
    }

    /**
     * The highest speed from which this vehicle can still stop behind its predecessor, had that one braked as hard as it
     * can ever since its last announcement. This holds in either lane, and is zero behind a vehicle never heard.
     */
    public double safeSpeedMps(double positionM, KnownNeighbour ahead) {
        PlanMessage last = ahead.newest();
        if (last == null) {
            return ahead.exists() ? 0 : Double.POSITIVE_INFINITY;
        }
        double b = settings.limits().maxBrakeMps2();
        // Behind weaker brakes than its own, a vehicle could hit on the way to a stopping point that is itself safe.
        double restM = last.positionM() + last.speedMps() * last.speedMps() / (2 * Math.max(b, last.maxBrakeMps2()));
        double roomM = Math.max(0, restM - settings.spacing().shiftM(last.body()) - positionM);
        double tickLossMps = b * rules.tickS();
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
        PlannerRoad course = now.course();
        lane = plan == null
                ? LaneChangeState.atStart(course, body, state.offsetM())
                : lane.after(course, body, state.offsetM());
        OtherVehicle ahead = followable(now);
        boolean leading = !now.ahead().exists();
        mode = nextMode(now, leading || ahead != null);

        var request = new PlanRequest(course, now.timeS(), state, lane, ahead, gate(now));
        plan = mode == Mode.SPATIAL ? planner.plan(request) : planner.planSteering(request, leading);
        history.add(plan.trajectory().first());
        return plan;
    }

    private Mode nextMode(DriverInput now, boolean hasReference) {
        if (mode == Mode.APPROACH && isApproaching(now)) {
            return Mode.APPROACH;
        }
        double leastMps = mode == Mode.TIME ? rules.resumeSpatialMps() : rules.leastSpatialMps();
        return now.state().speedMps() >= leastMps && !stop.isLatched() && hasReference ? Mode.SPATIAL : Mode.TIME;
    }

    /** A vehicle that is slow upstream takes control there, since cruising might never bring it to the entry. */
    private boolean isApproaching(DriverInput now) {
        return now.state().positionM() < now.course().entryM() && now.state().speedMps() >= rules.leastSpatialMps();
    }

    private PlanMessage announce(
            double timeS, RoadState state, @Nullable SampledTrajectory trajectory, boolean departed) {
        double maxBrakeMps2 = settings.limits().maxBrakeMps2();
        return new PlanMessage(
                timeS, state.positionM(), state.speedMps(), state.offsetM(), body, maxBrakeMps2, trajectory, departed);
    }

    private @Nullable PlanMessage fresh(KnownNeighbour neighbour, DriverInput now) {
        PlanMessage newest = neighbour.newest();
        return newest != null && rules.isFresh(newest, now.timeS()) ? newest : null;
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
                trajectory.first().positionM() <= positionM + settings.spacing().shiftM(ahead.body())
                        && trajectory.leastSpeedFromMps(positionM) >= rules.leastSpatialMps();
        return usable ? new OtherVehicle(trajectory, ahead.body()) : null;
    }

    /** Where trajectories are lacking, gaps decide. Without that, a vehicle stopped at the lane's end never merges. */
    private LaneEntryLimit gate(DriverInput now) {
        if (mode != Mode.SPATIAL && !hasRoomAhead(now)) {
            return LaneEntryLimit.CLOSED;
        }
        PlanMessage behind = fresh(now.behind(), now);
        if (behind == null) {
            return now.behind().exists() ? LaneEntryLimit.CLOSED : LaneEntryLimit.OPEN;
        }
        SampledTrajectory trajectory = behind.trajectory();
        if (mode == Mode.SPATIAL && trajectory != null) {
            return planner.gateAheadOf(new OtherVehicle(trajectory, behind.body()), now.course());
        }
        double distanceM = now.state().positionM() - behind.positionAtM(now.timeS());
        return isRoom(distanceM, body, behind.speedMps()) ? LaneEntryLimit.OPEN : LaneEntryLimit.CLOSED;
    }

    private boolean hasRoomAhead(DriverInput now) {
        PlanMessage ahead = fresh(now.ahead(), now);
        if (ahead == null) {
            return !now.ahead().exists();
        }
        double distanceM = ahead.positionAtM(now.timeS()) - now.state().positionM();
        return isRoom(distanceM, ahead.body(), now.state().speedMps());
    }

    private boolean isRoom(double distanceM, VehicleSize front, double rearSpeedMps) {
        MpcSettings.SpacingPolicy spacing = settings.spacing();
        return distanceM >= spacing.shiftM(front) - GAP_ALLOWANCE_M + spacing.minHeadwayS() * rearSpeedMps;
    }

    private double feedbackMps2(DriverInput now) {
        RoadState state = now.state();
        if (!now.ahead().exists()) {
            return (1 / now.course().limitPaceSPerM(state.positionM()) - state.speedMps()) / SPEED_RESPONSE_S;
        }
        double freeMps2 = (settings.followerLimitMps() - state.speedMps()) / SPEED_RESPONSE_S;
        PlanMessage ahead = fresh(now.ahead(), now);
        if (ahead == null) {
            return Math.min(freeMps2, 0);
        }
        double gapM = ahead.positionAtM(now.timeS()) - ahead.body().lengthM() - state.positionM();
        return Math.min(freeMps2, gapLaw.accelMps2(gapM, state.speedMps(), ahead.speedMps()));
    }

    private double nearestStopM(DriverInput now) {
        PlannerRoad course = now.course();
        double nearestM = Math.min(
                course.nextStopLineM(stop.lookoutM(now.state()), now.timeS()),
                plan().impassableAtM() - settings.spacing().standstillGapM());
        LaneEnd laneEnd = course.laneEnd();
        boolean staysOut = mode != Mode.APPROACH
                && lane == LaneChangeState.OUTER
                && !body.isInner(course, plan().trajectory().last().offsetM());
        return laneEnd != null && staysOut ? Math.min(nearestM, laneEnd.taperStartM()) : nearestM;
    }
}
