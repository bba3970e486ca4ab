package v2x.control.traffic;

import v2x.core.driving.Situation;
import v2x.core.message.GateTime;
import v2x.core.message.GroupCommand;
import v2x.core.message.Packet;
import v2x.core.node.Briefing;
import v2x.core.scenario.VehicleSpec;

/** One {@link EcoGuidedLaw} vehicle. If it hears nothing, it drives exactly as it would with no roadside unit. */
final class EcoController extends GuidedController {
    private static final double GATE_GAIN_PER_S = 0.5;

    private final EcoGuidedLaw law;
    private final double comfortMps2;
    private final IdmDriver driver;
    private final NewestMessage<GroupCommand> command = new NewestMessage<>(GroupCommand.class);
    private final NewestMessage<GateTime> gate = new NewestMessage<>(GateTime.class);

    EcoController(EcoGuidedLaw law, IdmLaw idm, VehicleSpec vehicle, Briefing briefing) {
        super(vehicle);
        this.law = law;
        comfortMps2 = idm.brakeMps2();
        driver = new IdmDriver(idm, law.brakeMps2(), LeaderSelection.AUTOMATED_REACTION_S, vehicle, briefing);
    }

    @Override
    public double commandMps2(Situation now) {
        drivesAt(now.timeS());
        GroupCommand valid = command.within(law.lifetimeS(), now.timeS());
        guided = valid != null;
        double a = valid == null
                ? Math.min(driver.commandMps2(now), gateMps2(now))
                : driver.guidedMps2(now, valid.accelMps2(), law.accelMps2());
        return Math.min(
                a,
                Math.max(
                        -law.brakeMps2(),
                        (law.topSpeedMps() - now.speedMps() - now.pendingSpeedChangeMps()) / now.tickS()));
    }

    /** Slows to the speed that reaches the gate as it opens. A gate time holds until a command follows it. */
    private double gateMps2(Situation now) {
        GateTime held = gate.within(Double.POSITIVE_INFINITY, now.timeS());
        if (held == null
                || command.stampS() >= gate.stampS()
                || now.positionM() >= held.positionM()
                || now.timeS() >= held.opensS()) {
            return Double.POSITIVE_INFINITY;
        }
        double neededMps = (held.positionM() - now.positionM()) / (held.opensS() - now.timeS());
        return Math.max(-comfortMps2, GATE_GAIN_PER_S * (neededMps - now.speedMps()));
    }

    @Override
    public void hear(Packet packet) {
        command.offer(packet);
        gate.offer(packet);
    }

    @Override
    public boolean merging() {
        return driver.merging();
    }
}
