package v2x.vehicle;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import v2x.core.driving.Controller;
import v2x.core.driving.Situation;
import v2x.core.message.PlannedPath;
import v2x.core.node.Briefing;
import v2x.core.node.Outlook;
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
    private final @Nullable SensorFallback fallback;
    private final Briefing briefing;

    /** Made when it is first switched on. */
    private @Nullable SafetyGuard guard;

    private @Nullable PlannedPath lastPlan;
    private boolean guarded;
    private double scriptedBrakeMps2;
    private long brakeEndTick;
    private boolean braking;
    private double guardActedS;
    private int plans;
    private int infeasiblePlans;

    CommandSelector(VehicleSpec spec, Briefing briefing) {
        this.spec = spec;
        controller = spec.controller().start(spec, briefing.forNode(spec));
        fallback = spec.stale().fallback() == Stale.Fallback.ACC ? new SensorFallback(spec) : null;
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

    private SafetyGuard guard() {
        if (guard == null) {
            guard = new SafetyGuard(spec, briefing);
        }
        return guard;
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
        double commandMps2 = fallback == null ? controller.commandMps2(now) : fallback.commandMps2(now, controller);
        if (Double.isNaN(commandMps2)) {
            throw new RunFailure("the controller of " + spec.id()
                    + " asked for an acceleration that is not a number, at " + now.timeS() + " s. Check its gains.");
        }
        braking = tick < brakeEndTick;
        if (braking) {
            commandMps2 = -scriptedBrakeMps2;
        }
        double limitMps2 = guarded ? Math.max(-spec.maxBrakeMps2(), guard().limitMps2(now, row)) : commandMps2;
        if (limitMps2 < commandMps2) {
            guardActedS += limitMps2 < spec.maxAccelMps2() ? now.tickS() : 0;
            commandMps2 = limitMps2;
        }
        if (controller.merging()) {
            dynamics.leaveRamp();
        }
        boolean steers = fallback == null || !fallback.active();
        dynamics.step(
                commandMps2,
                braking ? Math.max(spec.maxBrakeMps2(), scriptedBrakeMps2) : spec.maxBrakeMps2(),
                steers ? controller.curvaturePerM() : 0);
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
        double desiredM = predecessor == null ? Double.NaN : controller.desiredSpacingM(now);
        return predecessor == null || Double.isNaN(desiredM) ? null : new Truth.Spacing(predecessor, desiredM);
    }

    /** What happened since the last call, or null for a plain controller that nothing overrode. */
    Truth.@Nullable Conduct conduct() {
        String mode = braking ? "brake" : fallback != null && fallback.active() ? "fallback" : controller.mode();
        double errorS = controller.headwayErrorS();
        Truth.Conduct conduct = mode.equals(Controller.USUAL_MODE) && guardActedS == 0 && plans == 0
                ? null
                : new Truth.Conduct(mode, guardActedS, plans, infeasiblePlans, Double.isNaN(errorS) ? null : errorS);
        guardActedS = 0;
        plans = 0;
        infeasiblePlans = 0;
        return conduct;
    }
}
