package v2x.control.spatial;

import org.jspecify.annotations.Nullable;
import v2x.control.spatial.Course.LaneEnd;

/**
 * Drives one vehicle by spatial plans, in time, over a channel that may lose any announcement.
 *
 * <p>Call {@link #replan} at the start and then periodically, and publish what it returns. Call {@link #command} at every
 * tick. Whatever is lost, a vehicle keeps the standstill gap to its predecessor, provided that it starts no faster than
 * {@link #safeSpeedMps} and that its commands act without lag.
 */
public final class SpatialDriver {
    /** In time mode, the speed closes on its limit with this time constant. */
    private static final double SPEED_RESPONSE_S = 1;
    /** Queued vehicles stand at the standstill gap exactly, and must still count as leaving room. */
    private static final double GAP_ALLOWANCE_M = 0.1;

    /** What sets the speed. Steering always follows the plan. */
    public enum Mode {
        /** The plan. */
        SPATIAL,
        /** Feedback on speed and gap: when slow, when stopping, or with no usable trajectory ahead. */
        TIME
    }

    private final MpcSettings settings;
    private final Body body;
    private final DrivingRules rules;
    private final SpatialPlanner planner;
    private final GapLaw gapLaw;
    private final History history;
    private final StopLatch stop;

    private Mode mode = Mode.SPATIAL;
    private Lane lane = Lane.INNER;
    private @Nullable Plan plan;

    public SpatialDriver(MpcSettings settings, Body body, DrivingRules rules) {
        this.settings = settings;
        this.body = body;
        this.rules = rules;
        planner = new SpatialPlanner(settings, body, ObstacleMargin.forSlidingNodes(settings));
        gapLaw = new GapLaw(settings.spacing(), TemporalLqr.HOLD_S);
        history = new History(rules.historyM(), settings.horizon().stepM() / 2);
        stop = new StopLatch(rules.stopBrakeMps2());
    }

    /** Chooses the mode, plans from the present state, and returns what to publish. */
    public Announcement replan(Situation now) {
        VehicleState state = now.state();
        Course course = now.course();
        lane = plan == null ? Lane.atStart(course, body, state.offsetM()) : lane.after(course, body, state.offsetM());

        Peer ahead = followable(now);
        boolean leading = !now.ahead().exists();
        double leastMps = mode == Mode.SPATIAL ? rules.leastSpatialMps() : rules.resumeSpatialMps();
        boolean spatial = state.speedMps() >= leastMps && !stop.isLatched() && (leading || ahead != null);
        mode = spatial ? Mode.SPATIAL : Mode.TIME;

        var request = new PlanRequest(course, now.timeS(), state, lane, ahead, gate(now));
        Plan made = spatial ? planner.plan(request) : planner.planSteering(request, leading);
        plan = made;
        history.add(made.trajectory().first());
        return new Announcement(
                now.timeS(),
                state.positionM(),
                state.speedMps(),
                state.offsetM(),
                body,
                settings.limits().maxBrakeMps2(),
                spatial ? history.followedBy(made.trajectory()) : null);
    }

    /** The command for the tick that starts now. */
    public Command command(Situation now) {
        VehicleState state = now.state();
        double v = state.speedMps();
        Plan.Step step = plan().stepAt(state.positionM());
        double wantedMps2;
        if (mode == Mode.TIME) {
            wantedMps2 = feedbackMps2(now);
        } else if (plan().longitudinalInfeasible()) {
            wantedMps2 = -settings.limits().maxBrakeMps2();
        } else {
            wantedMps2 = -step.paceSlopeSPerM2() * v * v * v;
        }
        stop.update(state, nearestStopM(now));
        double guardMps2 = (safeSpeedMps(state.positionM(), now.ahead()) - v) / rules.tickS();
        double allowedMps2 = Math.min(wantedMps2, Math.min(stop.maxAccelMps2(state), guardMps2));
        return new Command(
                Math.max(settings.limits().clipMps2(allowedMps2), -v / rules.tickS()), step.relativeCurvaturePerM());
    }

    /**
     * The highest speed from which this vehicle can still stop behind its predecessor, had that one braked as hard as it
     * can ever since its last announcement. This holds in either lane, and is zero behind a vehicle never heard.
     */
    public double safeSpeedMps(double positionM, Neighbour ahead) {
        Announcement last = ahead.newest();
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

    /** Whether a vehicle that is waiting to join the road may do so here, at no more than {@link #safeSpeedMps}. */
    public boolean mayEnter(Situation now) {
        if (!now.ahead().exists()) {
            return true;
        }
        Announcement ahead = fresh(now.ahead(), now);
        return ahead != null
                && ahead.positionAtM(now.timeS()) - now.state().positionM()
                        >= settings.spacing().shiftM(ahead.body());
    }

    public Mode mode() {
        return mode;
    }

    public Lane lane() {
        return lane;
    }

    /** The newest plan, for its flags and its headway error. */
    public Plan plan() {
        if (plan == null) {
            throw new IllegalStateException("there is no plan before the first call of replan");
        }
        return plan;
    }

    private @Nullable Announcement fresh(Neighbour neighbour, Situation now) {
        Announcement newest = neighbour.newest();
        return newest != null && rules.isFresh(newest, now.timeS()) ? newest : null;
    }

    /** The predecessor, if its trajectory is fresh, reaches back to this vehicle, and is fast enough to repeat. */
    private @Nullable Peer followable(Situation now) {
        Announcement ahead = fresh(now.ahead(), now);
        Trajectory trajectory = ahead == null ? null : ahead.trajectory();
        if (ahead == null || trajectory == null) {
            return null;
        }
        double positionM = now.state().positionM();
        boolean usable =
                trajectory.first().positionM() <= positionM + settings.spacing().shiftM(ahead.body())
                        && trajectory.leastSpeedFromMps(positionM) >= rules.leastSpatialMps();
        return usable ? new Peer(trajectory, ahead.body()) : null;
    }

    /** Where trajectories are lacking, gaps decide. Without that, a vehicle stopped at the lane's end never merges. */
    private Gate gate(Situation now) {
        if (mode == Mode.TIME && !hasRoomAhead(now)) {
            return Gate.CLOSED;
        }
        Announcement behind = fresh(now.behind(), now);
        if (behind == null) {
            return now.behind().exists() ? Gate.CLOSED : Gate.OPEN;
        }
        Trajectory trajectory = behind.trajectory();
        if (mode == Mode.SPATIAL && trajectory != null) {
            return planner.gateAheadOf(new Peer(trajectory, behind.body()), now.course());
        }
        double distanceM = now.state().positionM() - behind.positionAtM(now.timeS());
        return isRoom(distanceM, body, behind.speedMps()) ? Gate.OPEN : Gate.CLOSED;
    }

    private boolean hasRoomAhead(Situation now) {
        Announcement ahead = fresh(now.ahead(), now);
        if (ahead == null) {
            return !now.ahead().exists();
        }
        double distanceM = ahead.positionAtM(now.timeS()) - now.state().positionM();
        return isRoom(distanceM, ahead.body(), now.state().speedMps());
    }

    private boolean isRoom(double distanceM, Body front, double rearSpeedMps) {
        MpcSettings.Spacing spacing = settings.spacing();
        return distanceM >= spacing.shiftM(front) - GAP_ALLOWANCE_M + spacing.minHeadwayS() * rearSpeedMps;
    }

    private double feedbackMps2(Situation now) {
        VehicleState state = now.state();
        if (!now.ahead().exists()) {
            return (1 / now.course().limitPaceSPerM(state.positionM()) - state.speedMps()) / SPEED_RESPONSE_S;
        }
        double freeMps2 = (settings.followerLimitMps() - state.speedMps()) / SPEED_RESPONSE_S;
        Announcement ahead = fresh(now.ahead(), now);
        if (ahead == null) {
            return Math.min(freeMps2, 0);
        }
        double gapM = ahead.positionAtM(now.timeS()) - ahead.body().lengthM() - state.positionM();
        return Math.min(freeMps2, gapLaw.accelMps2(gapM, state.speedMps(), ahead.speedMps()));
    }

    private double nearestStopM(Situation now) {
        Course course = now.course();
        double nearestM = Math.min(
                course.nextStopLineM(stop.lookoutM(now.state()), now.timeS()),
                plan().impassableAtM() - settings.spacing().standstillGapM());
        LaneEnd laneEnd = course.laneEnd();
        boolean staysOut = lane == Lane.OUTER
                && !body.isInner(course, plan().trajectory().last().offsetM());
        return laneEnd != null && staysOut ? Math.min(nearestM, laneEnd.taperStartM()) : nearestM;
    }
}
