package v2x.control.traffic;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import v2x.core.driving.Controller;
import v2x.core.driving.Reading;
import v2x.core.driving.Situation;
import v2x.core.driving.Surroundings;
import v2x.core.message.MergeReport;
import v2x.core.scenario.VehicleSpec;

/** What the vehicles that a roadside unit guides share: their reports to it, and their mode. */
abstract class GuidedController implements Controller {
    /** Whether it followed the unit in the last tick. */
    boolean guided;

    private final String leg;
    private double enteredS = Double.NaN;

    GuidedController(VehicleSpec vehicle) {
        leg = vehicle.lane();
    }

    /** Call whenever the vehicle is on the road, so that the first call gives its time of entry. */
    final void drivesAt(double timeS) {
        enteredS = Double.isNaN(enteredS) ? timeS : enteredS;
    }

    @Override
    public final String mode() {
        return guided ? "guided" : USUAL_MODE;
    }

    @Override
    public final MergeReport report(Situation now) {
        drivesAt(now.timeS());
        var humans = new ArrayList<MergeReport.Human>(0);
        Surroundings around = now.readings().around();
        if (around != null) {
            addIfHuman(around.ahead(), now, humans);
            addIfHuman(around.behind(), now, humans);
        }
        return new MergeReport(leg, enteredS, now.positionM(), now.speedMps(), merging(), humans);
    }

    private static void addIfHuman(Surroundings.@Nullable Seen seen, Situation now, List<MergeReport.Human> humans) {
        if (seen != null && !seen.connected()) {
            Reading reading = seen.reading();
            humans.add(new MergeReport.Human(
                    reading.id(),
                    reading.positionAfterM(now.readingsAgeS()),
                    reading.speedAfterMps(now.readingsAgeS()),
                    seen.merging()));
        }
    }
}
