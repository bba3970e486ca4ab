package v2x.control.dynamics;

import java.util.ArrayDeque;
import java.util.Collections;
import v2x.core.scenario.VehicleSpec;

/** The commands that are on their way to the actuator during a dead time. It starts full of zeros. */
final class CommandDelay {
    record PendingCommand(double askedMps2, double maxBrakeMps2) {}

    private final ArrayDeque<PendingCommand> pending;

    CommandDelay(VehicleSpec vehicle, int ticks) {
        pending = new ArrayDeque<>(Collections.nCopies(ticks, new PendingCommand(0, vehicle.maxBrakeMps2())));
    }

    /** Takes this tick's command, and gives the one that reaches the actuator now. */
    PendingCommand pass(double askedMps2, double maxBrakeMps2) {
        pending.add(new PendingCommand(askedMps2, maxBrakeMps2));
        return pending.remove();
    }

    /** Oldest first. */
    Iterable<PendingCommand> pending() {
        return pending;
    }
}
