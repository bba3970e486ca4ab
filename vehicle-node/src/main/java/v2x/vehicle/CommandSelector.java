package v2x.vehicle;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import v2x.control.dynamics.PointMass;
import v2x.control.dynamics.TickAccumulator;
import v2x.core.driving.Controller;
import v2x.core.driving.Situation;
import v2x.core.message.PlannedPath;
import v2x.core.node.Briefing;
import v2x.core.node.Outlook;
import v2x.core.node.SumoFeedback;
import v2x.core.node.Truth;
import v2x.core.scenario.Event;
import v2x.core.scenario.Stale;
import v2x.core.scenario.VehicleSpec;
import v2x.core.topology.Row;
import v2x.network.transport.RunFailure;

/** Decides each tick's command: the controller or its fallback, then a scripted braking, then the guard. */
final class CommandSelector {
    private final VehicleSpec spec;
    private final Controller controller;
    private @Nullable SensorFallback fallback;
    private final Briefing briefing;
    private final @Nullable SumoHandover sumo;

    /** Made when it is first switched on. */
    private @Nullable SafetyGuard guard;

    private @Nullable StandstillTimer standstill;

    private @Nullable PlannedPath lastPlan;
    private boolean guarded;
    private double scriptedBrakeMps2;
    private long brakeEndTick;
    private boolean braking;
    private boolean changedLane;
    private boolean steered;
    private double guardActedS;
    private int plans;
    private int infeasiblePlans;

    CommandSelector(VehicleSpec spec, Briefing briefing, @Nullable SumoHandover sumo) {
        this.spec = spec;
        this.sumo = sumo;
        controller = spec.controller().start(spec, briefing.forNode(spec));
        fallback = spec.stale().fallback() == Stale.Fallback.ACC ? new SensorFallback(spec, briefing) : null;
        this.briefing = briefing;
        guarded = spec.guard();
    }

    Controller controller() {
        return controller;
    }

    /** Starts a scripted braking or switches the guard, if the event says so. */
    void undergo(Event event) {
        if (event.brakeMps2() != null) {
            scriptedBrakeMps2 = event.brakeMps2();
            brakeEndTick = event.endTick(briefing.timing());
        }
        guarded = Objects.requireNonNullElse(event.guard(), guarded);
    }

    /** Whether it signals that it is leaving the ramp, or has left it. */
    boolean merging() {
        return changedLane || controller.merging();
    }

    boolean guarded() {
        return guarded;
    }

    /** The places of its last plan that still lie ahead. */
    List<Outlook.Place> planBeyond(double positionM) {
        return lastPlan == null
                ? List.of()
                : lastPlan.plan().stream()
                        .filter(point -> point.positionM() > positionM)
                        .map(point -> new Outlook.Place(point.positionM(), point.offsetM()))
                        .toList();
    }

    void drive(long tick, VehicleSituation now, Row row, VehicleDynamics dynamics) {
        braking = tick < brakeEndTick;
        if (sumo != null && sumo.sumoDrives(now, braking)) {
            dynamics.coast();
            return;
        }
        double commandMps2 = requireNumber(controllerOrFallbackMps2(now), now);
        if (sumo != null) {
            commandMps2 = sumo.withinSpeedLimitMps2(commandMps2, now);
        }
        if (braking) {
            commandMps2 = -scriptedBrakeMps2;
        }
        if (guarded) {
            commandMps2 = guardedMps2(commandMps2, now, row, dynamics);
        } else if (controller.merging()) {
            dynamics.leaveRamp();
        }
        double curvaturePerM = controller.curvaturePerM();
        steered |= curvaturePerM != 0;
        dynamics.step(
                commandMps2,
                braking ? Math.max(spec.maxBrakeMps2(), scriptedBrakeMps2) : spec.maxBrakeMps2(),
                curvaturePerM);
    }

    /** Whether nothing can override the controller from this tick until the next event. */
    boolean leavesControllerAlone(long tick) {
        return tick >= brakeEndTick && sumo == null && !guarded && fallback == null;
    }

    /** Does what {@link #drive} does, for some ticks in which it {@link #leavesControllerAlone}, and sums them. */
    void driveUnchecked(
            long fromTick, int ticks, VehicleSituation now, VehicleDynamics dynamics, @Nullable TickAccumulator sums) {
        braking = false;
        Controller own = controller;
        Situation known = now.known();
        PointMass mass = dynamics.mass();
        double maxBrakeMps2 = spec.maxBrakeMps2();
        double tickS = now.tickS();
        for (int i = 0; i < ticks; i++) {
            now.advanceTo(fromTick + i);
            double commandMps2 = requireNumber(own.commandMps2(known), now);
            if (own.merging()) {
                dynamics.leaveRamp();
            }
            double curvaturePerM = own.curvaturePerM();
            steered |= curvaturePerM != 0;
            dynamics.step(commandMps2, maxBrakeMps2, curvaturePerM);
            if (sums != null) {
                sums.add(mass.speedMps(), mass.accelMps2(), tickS);
            }
        }
    }

    private double requireNumber(double commandMps2, Situation now) {
        if (Double.isNaN(commandMps2)) {
            throw new RunFailure("the controller of " + spec.id()
                    + " asked for an acceleration that is not a number, at " + now.timeS() + " s. Check its gains.");
        }
        return commandMps2;
    }

    private double controllerOrFallbackMps2(VehicleSituation now) {
        boolean stuck = guarded && standstill != null && standstill.needsFallback(now);
        if (stuck && fallback == null) {
            fallback = new SensorFallback(spec, briefing);
        }
        return fallback == null
                ? controller.commandMps2(now.known())
                : fallback.commandMps2(now, controller, stuck, steered);
    }

    private double guardedMps2(double commandMps2, VehicleSituation now, Row row, VehicleDynamics dynamics) {
        if (guard == null || standstill == null) {
            guard = new SafetyGuard(spec, briefing);
            standstill =
                    new StandstillTimer(spec.controller(), briefing.scenario().road());
        }
        if (guard.changesLane(now, controller.merging())) {
            changedLane = true;
            dynamics.leaveRamp();
        }
        double stopByM = guard.ownLaneStopByM(now, row);
        double limitMps2 = guard.limitMps2(now, stopByM, controller.merging());
        standstill.advance(now, commandMps2, limitMps2, stopByM - now.positionM());
        if (limitMps2 < commandMps2) {
            guardActedS += limitMps2 < spec.maxAccelMps2() ? now.tickS() : 0;
            return limitMps2;
        }
        return commandMps2;
    }

    @Nullable
    PlannedPath plan(Situation now) {
        PlannedPath path = controller.plan(now);
        if (path != null) {
            lastPlan = path;
            plans++;
            infeasiblePlans += controller.infeasible() ? 1 : 0;
        }
        return path;
    }

    Truth.@Nullable Spacing spacing(Situation now, @Nullable String predecessor) {
        double desiredM = predecessor == null || (sumo != null && sumo.sumoDroveRound())
                ? Double.NaN
                : controller.desiredSpacingM(now);
        return predecessor == null || Double.isNaN(desiredM) ? null : new Truth.Spacing(predecessor, desiredM);
    }

    private String mode() {
        if (sumo != null && sumo.sumoDroveRound()) {
            return SumoFeedback.SUMO_MODE;
        }
        return braking ? "brake" : fallback != null && fallback.active() ? "fallback" : controller.mode();
    }

    /** What happened since the last call, or null for a plain controller that nothing overrode and no steering angle. */
    Truth.@Nullable Conduct conduct(@Nullable Double steeringRad) {
        String mode = mode();
        int laneChange = sumo == null ? 0 : Integer.signum(controller.laneChange());
        double errorS = controller.headwayErrorS();
        Truth.Conduct conduct = mode.equals(Controller.USUAL_MODE)
                        && guardActedS == 0
                        && plans == 0
                        && laneChange == 0
                        && steeringRad == null
                ? null
                : new Truth.Conduct(
                        mode,
                        guardActedS,
                        plans,
                        infeasiblePlans,
                        Double.isNaN(errorS) ? null : errorS,
                        laneChange == 0 ? null : laneChange,
                        steeringRad);
        guardActedS = 0;
        plans = 0;
        infeasiblePlans = 0;
        return conduct;
    }
}
