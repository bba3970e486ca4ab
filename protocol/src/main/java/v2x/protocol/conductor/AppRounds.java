package v2x.protocol.conductor;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import v2x.core.frame.AppTransfer;
import v2x.core.frame.SlotTable;
import v2x.core.message.AppMessage;
import v2x.core.message.Packet;
import v2x.core.message.VehicleState;
import v2x.core.node.GnssError;
import v2x.core.node.Truth;
import v2x.core.scenario.Scenario;
import v2x.core.scenario.Timing;
import v2x.core.scenario.VehicleSpec;
import v2x.input.scenario.AppRecording;
import v2x.network.protocol.AppCounts;
import v2x.protocol.AppBridge;
import v2x.protocol.EmuMessage;

/** The conductor's side of applications: their messages go to the hosts with a step, and come back with a report. */
final class AppRounds {
    private final AppBridge bridge;
    private final boolean live;
    private final Timing timing;
    private final int vehicles;
    private final Map<String, Integer> slotByNode = new LinkedHashMap<>();
    private final Map<String, GnssError> gnssByVehicle = new HashMap<>();
    private final Set<String> offRoad = new HashSet<>();
    private final List<AppTransfer> delivered = new ArrayList<>();
    private List<AppTransfer> entering = List.of();
    private long sent;

    /** A scenario's recording takes the place of {@code endpoints}. */
    AppRounds(Scenario scenario, Timing timing, AppBridge endpoints) {
        this.timing = timing;
        live = scenario.appMessages() == null;
        bridge = scenario.appMessages() == null ? endpoints : new RecordedApps(AppRecording.of(scenario.appMessages()));
        vehicles = scenario.vehicles().size();
        if (scenario.apps() != null) {
            var slots = new SlotTable(scenario);
            scenario.appsByNode().keySet().forEach(node -> slotByNode.put(node, slots.slotOf(node)));
            for (VehicleSpec vehicle : scenario.vehicles()) {
                gnssByVehicle.computeIfAbsent(vehicle.id(), unused -> GnssError.of(vehicle, scenario, timing));
            }
        }
    }

    /** Takes what has been published, for the nodes to send at a border. */
    void collect(long border) {
        entering = List.of();
        long tick = timing.borderTick(border);
        // Nothing is sent at the run's end, or at a border that only recording adds.
        if (slotByNode.isEmpty() || tick == timing.endTick() || !timing.isControlBorder(tick)) {
            return;
        }
        var taken = new ArrayList<AppTransfer>();
        for (String node : slotByNode.keySet()) {
            List<AppMessage> published = bridge.take(node, timing.seconds(tick));
            if (!offRoad.contains(node)) {
                published.forEach(message -> taken.add(new AppTransfer(node, message)));
            }
        }
        entering = taken;
        sent += taken.size();
    }

    /** The part of what was collected that this host's nodes send. */
    List<AppTransfer> enteringOn(RemoteProcess host) {
        return entering.isEmpty()
                ? List.of()
                : entering.stream()
                        .filter(each -> host.slots.contains(slotByNode.get(each.node())))
                        .toList();
    }

    void take(EmuMessage.Report report) {
        if (!report.apps().isEmpty()) {
            delivered.addAll(report.apps());
        }
    }

    /** Gives the endpoints a border's states, then its deliveries. Returns the frame with what the monitor must record. */
    EmuMessage.Frame closeBorder(EmuMessage.Frame frame) {
        if (slotByNode.isEmpty()) {
            return frame;
        }
        slotByNode.forEach((node, slot) -> {
            if (slot < vehicles) {
                showState(node, frame.nodes().get(slot).truth(), frame.border());
            }
        });
        delivered.forEach(bridge::deliver);
        delivered.clear();
        return live ? frame.withApps(entering) : frame;
    }

    private void showState(String vehicle, @Nullable Truth truth, long border) {
        long tick = timing.borderTick(border);
        // The error is a function of the seed, so this copy of it equals the vehicle's own.
        GnssError gnss = gnssByVehicle.get(vehicle);
        if (gnss != null) {
            gnss.advanceTo(tick);
        }
        if (truth != null) {
            VehicleState known = gnss == null ? truth.state() : gnss.addTo(truth.state());
            offRoad.remove(vehicle);
            bridge.showState(vehicle, new Packet(vehicle, border, tick, timing.seconds(tick), known));
        } else if (offRoad.add(vehicle)) {
            bridge.showState(vehicle, null);
        }
    }

    List<String> awaited() {
        return bridge.awaited();
    }

    /** Ends the exchange, and returns the counts if there were endpoints. */
    @Nullable
    AppCounts close() {
        bridge.close();
        return bridge.counts(sent);
    }
}
