package v2x.control.traffic;

import org.jspecify.annotations.Nullable;
import v2x.control.schedule.ArrivalLaw;
import v2x.core.driving.Situation;
import v2x.core.message.Assignment;
import v2x.core.message.Packet;
import v2x.core.node.Briefing;
import v2x.core.road.Merge;
import v2x.core.scenario.VehicleSpec;

/** One {@link ScheduledLaw} vehicle. Without a valid time it drives as fast as its bounds allow, and merges like a human. */
final class ScheduledController extends GuidedController {
    /** Closer than this behind a human, front to front, it cruises adaptively: the decaying part of equation 11. */
    private static final double CRUISE_SPACING_M = 10;

    private final ScheduledLaw law;
    private final GippsDriver driver;
    private final ArrivalLaw arrival;
    private final @Nullable Merge merge;
    private final NewestMessage<Assignment> assignment = new NewestMessage<>(Assignment.class);

    ScheduledController(ScheduledLaw law, VehicleSpec vehicle, Briefing briefing) {
        super(vehicle);
        this.law = law;
        driver = new GippsDriver(law.model(), law.mergeHeadwayS(), vehicle, briefing);
        arrival = new ArrivalLaw(law.speedMps(), law.accelMps2(), law.brakeMps2());
        merge = Merge.of(briefing.scenario().road());
    }

    @Override
    public double commandMps2(Situation now) {
        drivesAt(now.timeS());
        Assignment valid = assignment.within(law.lifetimeS(), now.timeS());
        double toMergeM = merge == null ? Double.POSITIVE_INFINITY : merge.mergeAtM() - now.positionM();
        Double arrivalS = valid == null || toMergeM <= 0 ? null : valid.arrivalS();
        guided = arrivalS != null;
        double desiredMps2 = arrivalS == null
                ? law.accelMps2()
                : arrival.desiredMps2(toMergeM, now.speedMps(), arrivalS - now.timeS());
        double boundedMps2 = driver.commandMps2(now, desiredMps2, guided);
        return Math.min(boundedMps2, driver.leaders().leastBehindLeaders(now, leader -> cruiseMps2(leader, now)));
    }

    private double cruiseMps2(VehicleAhead leader, Situation now) {
        double excessM = leader.gapM() + leader.lengthM() - CRUISE_SPACING_M;
        return leader.human() && excessM < 0
                ? Math.max(-law.brakeMps2(), excessM + Math.sqrt(2) * (leader.speedMps() - now.speedMps()))
                : Double.POSITIVE_INFINITY;
    }

    @Override
    public void hear(Packet packet) {
        assignment.offer(packet);
    }

    @Override
    public boolean merging() {
        return driver.leaders().committed();
    }
}
