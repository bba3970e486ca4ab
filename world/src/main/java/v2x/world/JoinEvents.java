package v2x.world;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.HashMap;
import java.util.Map;
import java.util.function.BiConsumer;
import v2x.core.frame.Gap;
import v2x.core.message.VehicleState;
import v2x.core.scenario.Event;
import v2x.core.scenario.Scenario;
import v2x.core.scenario.Timing;
import v2x.core.scenario.VehicleSpec;
import v2x.protocol.NodeInput;

/** Places the vehicles that join during the run. Only the world knows where a gap truly is. */
final class JoinEvents {
    private static final double USUAL_GAP_M = 2;
    private static final double USUAL_HEADWAY_S = 1;

    private final TrafficState traffic;
    private final Timing timing;
    private final ArrayDeque<Event> waiting;
    private final Map<String, Integer> indexById = new HashMap<>();

    JoinEvents(Scenario scenario, Timing timing, TrafficState traffic) {
        this.traffic = traffic;
        this.timing = timing;
        waiting = new ArrayDeque<>(
                scenario.timeline().stream().filter(Event::brings).toList());
        if (!waiting.isEmpty()) {
            scenario.vehicles().forEach(vehicle -> indexById.put(vehicle.id(), indexById.size()));
        }
    }

    /** Gives {@code onEntry} each vehicle that is due by this border. */
    void due(long tick, BiConsumer<Integer, NodeInput.Entry> onEntry) {
        while (!waiting.isEmpty() && waiting.element().startTick(timing) <= tick) {
            Event event = waiting.remove();
            int vehicle = requireNonNull(indexById.get(event.vehicle()));
            onEntry.accept(vehicle, entry(event, traffic.spec(vehicle)));
        }
    }

    private NodeInput.Entry entry(Event event, VehicleSpec own) {
        Integer near = indexById.get(event.aheadOf() == null ? event.behind() : event.aheadOf());
        if (near == null || !traffic.onRoad(near)) {
            return new NodeInput.Entry(own.positionM(), own.speedMps());
        }
        VehicleState other = traffic.state(near);
        Gap room = event.aheadOf() == null ? null : traffic.gap(near);
        double usualM =
                room == null ? USUAL_GAP_M + USUAL_HEADWAY_S * other.speedMps() : (room.gapM() - own.lengthM()) / 2;
        double gapM = event.gapM() == null ? usualM : event.gapM();
        return new NodeInput.Entry(
                event.aheadOf() == null
                        ? other.positionM() - other.lengthM() - gapM
                        : other.positionM() + gapM + own.lengthM(),
                other.speedMps());
    }
}
