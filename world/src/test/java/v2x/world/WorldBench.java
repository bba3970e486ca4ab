package v2x.world;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import v2x.core.frame.NodeReport;
import v2x.core.frame.SlotTable;
import v2x.core.message.VehicleState;
import v2x.core.node.Truth;
import v2x.core.scenario.Scenario;
import v2x.core.scenario.Timing;
import v2x.network.protocol.Collision;
import v2x.protocol.EmuMessage;
import v2x.protocol.NodeInput;
import v2x.protocol.conductor.GroundTruth;
import v2x.testing.Scenarios;

/** A world, called as the conductor calls it. Each vehicle holds its speed until the test places it anew. */
final class WorldBench {
    final GroundTruth world;
    final List<EmuMessage.Frame> frames = new ArrayList<>();

    private final Scenario scenario;
    private final Timing timing;
    private final SlotTable slots;
    private final Map<String, VehicleState> onRoad = new HashMap<>();

    /** Up to the frame of time zero. */
    WorldBench(String yaml, String... overrides) {
        scenario = Scenarios.of(yaml, overrides);
        timing = Timing.of(scenario);
        slots = new SlotTable(scenario);
        world = new World(scenario);
        scenario.roster().forEach(vehicle -> onRoad.put(vehicle.id(), vehicle.state()));
        closeRound();
    }

    /** Runs on to a time. */
    WorldBench until(double timeS) {
        while (timing.seconds(frames.size() * timing.roundTicks()) <= timeS + 1e-9) {
            onRoad.replaceAll((id, state) -> at(
                    state,
                    state.positionM() + state.speedMps() * timing.seconds(timing.roundTicks()),
                    state.speedMps()));
            onRoad.values().removeIf(state -> state.positionM() >= scenario.exitAtM());
            closeRound();
        }
        return this;
    }

    WorldBench place(String id, double positionM, double speedMps) {
        onRoad.put(id, at(onRoad.get(id), positionM, speedMps));
        return this;
    }

    private VehicleState at(VehicleState was, double positionM, double speedMps) {
        String lane = scenario.road().laneAt(was.originLane(), positionM, was.offsetM());
        return new VehicleState(lane, was.originLane(), positionM, speedMps, 0, 0, was.offsetM(), 0, was.lengthM());
    }

    private void closeRound() {
        slots.apply(world.nodeChanges());
        var reports = new ArrayList<NodeReport>();
        for (int slot = 0; slot < slots.size(); slot++) {
            VehicleState state = slots.holdsVehicle(slot) ? onRoad.get(slots.id(slot)) : null;
            reports.add(new NodeReport(state == null ? null : Truth.atStart(state), List.of(), List.of(), 0));
        }
        frames.add(world.advance(frames.size(), reports));
        for (int slot = 0; slot < slots.size(); slot++) {
            NodeInput.Entry entry = world.input(slot).entry();
            if (entry != null) {
                onRoad.put(
                        slots.id(slot),
                        at(slots.vehicle(slot).startState(scenario.road()), entry.positionM(), entry.speedMps()));
            }
        }
    }

    /** What a vehicle was told of the last border. */
    NodeInput input(String id) {
        return world.input(IntStream.range(0, slots.size())
                .filter(slot -> slots.holdsVehicle(slot) && slots.id(slot).equals(id))
                .findFirst()
                .orElseThrow());
    }

    EmuMessage.Frame last() {
        return frames.get(frames.size() - 1);
    }

    List<Collision> collisions() {
        return frames.stream().flatMap(frame -> frame.collisions().stream()).toList();
    }
}
