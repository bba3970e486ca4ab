package v2x.rsu;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.BiConsumer;
import v2x.control.schedule.SlotPlanner;
import v2x.core.message.Assignment;
import v2x.core.message.Packet;
import v2x.core.message.Payload;
import v2x.core.message.Topics;
import v2x.core.node.Briefing;
import v2x.core.node.Node;
import v2x.core.road.Merge;
import v2x.core.scenario.RsuSpec;
import v2x.core.scenario.Timing;
import v2x.rsu.ReportedVehicles.ReportedVehicle;

/** Plans all slots afresh each period, and tells each connected vehicle its own. */
final class SchedulerNode implements Node {
    private static final Comparator<ReportedVehicle> BY_ENTRY =
            Comparator.<ReportedVehicle>comparingDouble(track -> track.enteredS).thenComparing(track -> track.onRamp);

    private final String id;
    private final Timing timing;
    private final long periodTicks;
    private final double mergeAtM;
    private final SlotPlanner planner;
    private final double lifetimeS;
    private final ReportedVehicles tracks = new ReportedVehicles();

    SchedulerNode(RsuSpec rsu, Briefing briefing, SlotPlanner planner, double lifetimeS) {
        id = rsu.id();
        timing = briefing.timing();
        periodTicks = timing.ticks(rsu.period());
        mergeAtM = Objects.requireNonNull(Merge.of(briefing.scenario().road())).mergeAtM();
        this.planner = planner;
        this.lifetimeS = lifetimeS;
    }

    @Override
    public List<String> subscriptions() {
        return ReportedVehicles.ALL_REPORTS;
    }

    @Override
    public void receive(Packet packet) {
        tracks.hear(packet);
    }

    @Override
    public void send(long tick, BiConsumer<String, Payload> radio) {
        if (tick % periodTicks != 0) {
            return;
        }
        double nowS = timing.seconds(tick);
        List<ReportedVehicle> order = inOrderOfEntry(tracks.shortOf(mergeAtM, nowS, lifetimeS), nowS);
        double[] timeS = planner.times(
                order.stream()
                        .map(track -> new SlotPlanner.ApproachingVehicle(
                                track.onRamp,
                                track.connected,
                                mergeAtM - track.positionM(nowS),
                                track.speedMps,
                                track.committed,
                                track.assignedS))
                        .toList(),
                nowS);
        for (int i = 0; i < timeS.length; i++) {
            ReportedVehicle track = order.get(i);
            if (track.connected) {
                track.assignedS = timeS[i];
                radio.accept(
                        Topics.addressed(id, track.id, Assignment.KIND),
                        new Assignment(timeS[i] == SlotPlanner.NO_SLOT ? null : timeS[i]));
            }
        }
    }

    /** Nobody knows when a human entered, so it goes before the first of its leg that is behind it. */
    private static List<ReportedVehicle> inOrderOfEntry(List<ReportedVehicle> frontFirst, double nowS) {
        var order = new ArrayList<>(frontFirst.stream()
                .filter(track -> track.connected)
                .sorted(BY_ENTRY)
                .toList());
        for (ReportedVehicle human : frontFirst) {
            if (!human.connected) {
                int index = 0;
                while (index < order.size()
                        && (order.get(index).onRamp != human.onRamp
                                || order.get(index).positionM(nowS) >= human.positionM(nowS))) {
                    index++;
                }
                order.add(index, human);
            }
        }
        return order;
    }
}
