package v2x.world.sumo;

import v2x.control.dynamics.TickAccumulator;
import v2x.core.message.VehicleState;
import v2x.core.node.SumoFeedback;
import v2x.core.node.Truth;
import v2x.core.scenario.Scenario;
import v2x.core.scenario.SumoRoad;
import v2x.core.scenario.Timing;
import v2x.world.sumo.traci.VehicleCommands;

/** Makes SUMO move each node as far as the node has moved itself, and takes SUMO's word where it did not. */
final class ImposedMotion {
    /** SUMO's speed modes. The second keeps safe speeds, right of way and red lights, and limits braking. */
    static final int NO_CHECKS = 0;

    private static final int TRAFFIC_RULES = 29;
    static final int ALL_CHECKS = 31;

    /** SUMO's lane-change modes. The first allows only safe changes that the route needs. */
    static final int ROUTE_CHANGES_ONLY = 513;

    private static final int ALL_CHANGES = 1621;

    /** SUMO keeps no rule without its car following, so that is made as close as it can be. */
    private static final double CONTROLLED_TAU_S = 0.1;

    private static final double CONTROLLED_MIN_GAP_M = 0.5;

    /** A car's emergency braking in SUMO, and the most that the guard expects of others. */
    private static final double EMERGENCY_MPS2 = 9;

    private static final double SAME_SPEED_MPS = 1e-6;
    private static final double LOOK_AHEAD_S = 1;
    private static final double LOOK_AHEAD_M = 10;
    private static final double SAME_PLACE_M = 1e-6;

    private final VehicleCommands sumo;
    private final Scenario scenario;
    private final boolean rules;
    private final Timing timing;
    private final double roundS;

    ImposedMotion(VehicleCommands sumo, Scenario scenario, SumoRoad road, Timing timing) {
        this.sumo = sumo;
        this.scenario = scenario;
        rules = road.rules();
        this.timing = timing;
        roundS = timing.seconds(timing.roundTicks());
    }

    /** The minimum gap that SUMO has for a node now. */
    static double minGapM(SumoNode node) {
        return node.controlled ? CONTROLLED_MIN_GAP_M : node.own.minGapM();
    }

    /** Queues the settings for the step that stands for the reported round. */
    void impose(SumoNode node, Truth reported) {
        Integer laneChange =
                reported.conduct() == null ? null : reported.conduct().laneChange();
        int wanted = laneChange == null ? -1 : node.place.lane().index() + laneChange;
        if (wanted >= 0 && wanted < node.place.laneCount() && !node.place.parked()) {
            sumo.changeLane(node.sumoId, wanted, roundS);
        }
        if (reported.mode().equals(SumoFeedback.SUMO_MODE) || node.place.parked()) {
            handBack(node);
            return;
        }
        takeOver(node);
        double meanMps = Math.max(0, (reported.state().positionM() - node.place.positionM()) / roundS);
        double lookAheadM = meanMps * meanMps / (2 * node.own.decelMps2())
                + meanMps * Math.max(LOOK_AHEAD_S, roundS)
                + LOOK_AHEAD_M;
        // Elsewhere SUMO would hide a law's own crashes.
        setSpeedMode(node, rules && node.place.mayHaveToYieldWithin(lookAheadM) ? TRAFFIC_RULES : NO_CHECKS);
        // With both at the mean speed, the step is exact under the Euler and the ballistic update.
        sumo.setPreviousSpeed(node.sumoId, node.heldHard ? Math.min(meanMps, emergencyStartMps(node)) : meanMps);
        sumo.setSpeed(node.sumoId, meanMps);
        node.imposedMps = meanMps;
    }

    /** SUMO brakes an imposed speed by its type's decel at most. From this previous speed, that is emergency braking. */
    private double emergencyStartMps(SumoNode node) {
        return Math.max(0, node.state.speedMps() - Math.max(0, EMERGENCY_MPS2 - node.own.decelMps2()) * roundS);
    }

    private void takeOver(SumoNode node) {
        if (!node.controlled) {
            node.controlled = true;
            // SUMO's car following is unsafe with a tau below its step.
            sumo.setTau(node.sumoId, Math.max(CONTROLLED_TAU_S, roundS));
            sumo.setMinGap(node.sumoId, CONTROLLED_MIN_GAP_M);
        }
    }

    private void handBack(SumoNode node) {
        if (node.controlled) {
            node.controlled = false;
            sumo.setTau(node.sumoId, node.own.tauS());
            sumo.setMinGap(node.sumoId, node.own.minGapM());
            resume(node);
        }
    }

    /** Lets SUMO's driver go on from the node's true speed. */
    void resume(SumoNode node) {
        sumo.setSpeed(node.sumoId, VehicleCommands.SUMO_DRIVES);
        sumo.setPreviousSpeed(node.sumoId, node.state.speedMps(), node.state.accelMps2());
        setSpeedMode(node, ALL_CHECKS);
    }

    /** Makes it an ordinary vehicle of SUMO's again. */
    void release(SumoNode node) {
        handBack(node);
        sumo.setLaneChangeMode(node.sumoId, ALL_CHANGES);
    }

    private void setSpeedMode(SumoNode node, int mode) {
        if (node.speedMode != mode) {
            node.speedMode = mode;
            sumo.setSpeedMode(node.sumoId, mode);
        }
    }

    /** After the step: the node's truth, which is its report unless SUMO drove or overruled it. */
    Truth settle(SumoNode node, Truth reported) {
        VehicleState before = node.state;
        VehicleState own = reported.state();
        RouteTracker place = node.place;
        node.overruled = node.controlled && Math.abs(place.positionM() - own.positionM()) > SAME_PLACE_M;
        node.heldHard =
                node.overruled && node.imposedMps - place.speedMps() > node.own.decelMps2() * roundS - SAME_SPEED_MPS;
        node.corrected = node.overruled || !node.controlled;
        Truth.TickSums sums = reported.sums();
        if (node.corrected) {
            // SUMO's speed is a round's mean, which lies above the final one of a vehicle that brakes.
            double speedMps = node.overruled ? Math.min(own.speedMps(), place.speedMps()) : place.speedMps();
            double accelMps2 = (speedMps - before.speedMps()) / roundS;
            node.state = new VehicleState(
                    own.lane().equals(SumoRoad.OTHER_LANE)
                            ? own.lane()
                            : scenario.road().laneAt(own.originLane(), place.positionM(), 0),
                    own.originLane(),
                    place.positionM(),
                    speedMps,
                    accelMps2,
                    node.overruled ? own.commandMps2() : accelMps2,
                    0,
                    0,
                    own.lengthM(),
                    place.mapPlace());
            sums = sums(before.speedMps(), speedMps);
        } else {
            node.state = own.at(place.mapPlace());
        }
        return new Truth(
                node.state, sums, reported.spacing(), reported.conduct(), reported.merging(), reported.guarded());
    }

    private Truth.TickSums sums(double fromMps, double toMps) {
        var sums = new TickAccumulator(fromMps);
        for (long tick = 1; tick <= timing.roundTicks(); tick++) {
            double share = (double) tick / (double) timing.roundTicks();
            sums.add((1 - share) * fromMps + share * toMps, (toMps - fromMps) / roundS, timing.seconds(1));
        }
        return sums.take();
    }
}
