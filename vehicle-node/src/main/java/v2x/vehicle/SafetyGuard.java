package v2x.vehicle;

import org.jspecify.annotations.Nullable;
import v2x.control.guard.MergeLines;
import v2x.control.guard.RoadHazards;
import v2x.control.guard.StoppingEnvelope;
import v2x.control.traffic.DriverLaw;
import v2x.core.driving.Contact;
import v2x.core.driving.Reading;
import v2x.core.message.VehicleState;
import v2x.core.node.Briefing;
import v2x.core.road.Merge;
import v2x.core.road.Road;
import v2x.core.scenario.Scenario;
import v2x.core.scenario.SumoRoad;
import v2x.core.scenario.VehicleSpec;
import v2x.core.topology.Row;

/** Says where a vehicle must stay able to stop, by its sensors' readings as they were sampled. */
final class SafetyGuard {
    private static final double MARGIN_M = VehicleSpec.GUARD_MARGIN_M;

    private final StoppingEnvelope envelope;
    private final VehicleSpec vehicle;
    private final double rangeM;
    private final boolean mindsHazards;

    /** Whether the row is the true order on the road, which no radio carries and no arrival or merge upsets. */
    private final boolean rowIsTrue;

    private final boolean statesMayBeWrong;

    private final @Nullable MergeGuard merge;
    private final @Nullable AccelerationLaneGuard accelerationLane;
    private final @Nullable MergeCourtesy courtesy;

    SafetyGuard(VehicleSpec vehicle, Briefing briefing) {
        this.vehicle = vehicle;
        envelope = new StoppingEnvelope(vehicle, briefing);
        Scenario scenario = briefing.scenario();
        Road road = scenario.road();
        rangeM = scenario.sensors().rangeM();
        statesMayBeWrong = briefing.fleet().statesMayBeWrong();
        boolean hazards = RoadHazards.existOn(road);
        // A planner passes obstacles on a path that its offset does not show yet, and stops where there is none.
        mindsHazards = hazards && !vehicle.controller().plans();
        // Right of way on a SUMO network is SUMO's, and its vehicles are in no row.
        boolean onSumo = SumoRoad.of(road) != null;
        MergeLines lines = onSumo ? null : MergeLines.of(briefing, envelope);
        rowIsTrue = vehicle.followsRow()
                && !briefing.ordersByRadio()
                && briefing.platoons().isEmpty()
                && scenario.demand() == null
                && !onSumo
                && lines == null
                && !mindsHazards;
        Merge ramp = Merge.of(road);
        accelerationLane = lines != null && ramp != null && ramp.hasAccelerationLane()
                ? new AccelerationLaneGuard(envelope, lines, ramp, vehicle)
                : null;
        merge = lines == null || accelerationLane != null ? null : new MergeGuard(envelope, lines, road.lanes());
        courtesy = lines == null ? null : new MergeCourtesy(envelope, lines, merge != null);
    }

    /** For what lies ahead in its own lane. */
    double ownLaneStopByM(VehicleSituation now, Row row) {
        Reading seen = now.readings().ahead();
        double stopByM = seen == null ? unseenM(now, row) - MARGIN_M : envelope.behindM(seen);
        return mindsHazards
                ? Math.min(stopByM, RoadHazards.stopByM(now.road(), now.positionM(), now.offsetM(), vehicle.widthM()))
                : stopByM;
    }

    /** The most acceleration in this tick, for its own lane and for a merge. Call it once a tick. */
    double limitMps2(VehicleSituation now, double ownLaneStopByM, boolean signals) {
        double stopByM = ownLaneStopByM;
        if (merge != null) {
            boolean undecided = vehicle.controller() instanceof DriverLaw
                    && !signals
                    && !now.lane().equals(Road.MAIN);
            stopByM = Math.min(stopByM, merge.stopByM(now, undecided));
        } else if (accelerationLane != null) {
            stopByM = Math.min(stopByM, accelerationLane.stopByM(now));
        }
        stopByM = courtesy == null ? stopByM : courtesy.stopByM(now, stopByM);
        return Math.max(-vehicle.maxBrakeMps2(), envelope.limitMps2(now.body(), stopByM));
    }

    /** Whether the vehicle leaves an acceleration lane in this tick, given whether its controller wants to. */
    boolean changesLane(VehicleSituation now, boolean signals) {
        return accelerationLane != null && accelerationLane.changesLane(now, signals);
    }

    /** Somebody may stand just out of range, unless a true row and the predecessor's last message rule that out. */
    private double unseenM(VehicleSituation now, Row row) {
        double clearToM = now.sampledAtM() + rangeM;
        if (!rowIsTrue) {
            return clearToM;
        }
        if (row.predecessor() == null) {
            return Double.POSITIVE_INFINITY;
        }
        Contact nearest = now.ahead().isEmpty() ? null : now.ahead().get(0);
        if (statesMayBeWrong
                || nearest == null
                || nearest.placesAhead() != 1
                || !nearest.heard()
                || !nearest.originLane().equals(vehicle.lane())) {
            return clearToM;
        }
        VehicleState last = nearest.last();
        return Math.max(clearToM, envelope.earliestStopM(last.positionM(), last.speedMps()) - last.lengthM());
    }
}
