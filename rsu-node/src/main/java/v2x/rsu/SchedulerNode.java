package v2x.rsu;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiConsumer;
import v2x.control.schedule.SlotPlanner;
import v2x.core.message.Assignment;
import v2x.core.message.Payload;
import v2x.core.node.Briefing;
import v2x.core.scenario.RsuSpec;

/** Plans all slots afresh each period, and tells each connected vehicle its own. */
final class SchedulerNode extends MergeNode {
    private static final Comparator<ReportedVehicle> BY_ENTRY =
            Comparator.<ReportedVehicle>comparingDouble(track -> track.enteredS).thenComparing(track -> track.onRamp);

    private final SlotPlanner planner;
    private final double lifetimeS;

    SchedulerNode(RsuSpec rsu, Briefing briefing, SlotPlanner planner, double lifetimeS) {
        super(rsu, briefing);
        this.planner = planner;
        this.lifetimeS = lifetimeS;
    }

    @Override
    void guide(double nowS, BiConsumer<ReportedVehicle, Payload> tell) {
        List<ReportedVehicle> order = inOrderOfEntry(shortOf(merge.mergeAtM(), nowS, lifetimeS), nowS);
        double[] timeS = planner.times(
                order.stream()
                        .map(track -> new SlotPlanner.ApproachingVehicle(
                                track.onRamp,
                                track.connected,
                                merge.mergeAtM() - track.positionM(nowS),
                                track.speedMps,
                                track.committed,
                                track.assignedS))
                        .toList(),
                nowS);
        for (int i = 0; i < timeS.length; i++) {
            ReportedVehicle track = order.get(i);
            if (track.connected) {
                track.assignedS = timeS[i];
                tell.accept(track, new Assignment(timeS[i] == SlotPlanner.NO_SLOT ? null : timeS[i]));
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
