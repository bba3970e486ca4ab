package v2x.emulator;

import v2x.core.scenario.Scenario;
import v2x.core.scenario.SumoRoad;
import v2x.protocol.conductor.GroundTruth;
import v2x.world.World;
import v2x.world.sumo.SumoWorld;
import v2x.world.sumo.traci.SumoSettings;

/** Picks the ground truth for a scenario's road. */
final class GroundTruths {
    private GroundTruths() {}

    /** The caller closes it, which ends SUMO if the road needed that. */
    static GroundTruth start(Scenario scenario, SumoSettings sumo) {
        return SumoRoad.of(scenario.road()) == null ? new World(scenario) : SumoWorld.start(scenario, sumo);
    }
}
