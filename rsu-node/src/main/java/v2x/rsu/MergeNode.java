package v2x.rsu;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import v2x.control.schedule.SlotPlanner;
import v2x.core.message.MergeReport;
import v2x.core.message.Packet;
import v2x.core.message.Payload;
import v2x.core.message.Topics;
import v2x.core.node.Briefing;
import v2x.core.node.Node;
import v2x.core.road.Merge;
import v2x.core.road.Road;
import v2x.core.scenario.RsuSpec;
import v2x.core.scenario.Timing;

/** The node of a {@link MergeStrategy}: it keeps the newest report of each vehicle, and guides them once a period. */
abstract class MergeNode implements Node {
    private static final List<String> ALL_REPORTS = List.of(Topics.ofVehicle("+", MergeReport.KIND));

    /** Longer than any group lasts, since a group's members are moved on however old their reports are. */
    private static final double FORGET_AFTER_S = 60;

    /** One vehicle, with what the unit has decided about it. */
    static final class ReportedVehicle {
        final String id;
        final boolean connected;
        final boolean onRamp;
        double enteredS;
        boolean committed;
        double speedMps;
        double assignedS = SlotPlanner.NO_SLOT;
        boolean grouped;
        private double positionM;
        private double stampS = Double.NEGATIVE_INFINITY;

        private ReportedVehicle(String id, boolean connected, boolean onRamp) {
            this.id = id;
            this.connected = connected;
            this.onRamp = onRamp;
        }

        /** At constant speed since its report. */
        double positionM(double nowS) {
            return positionM + speedMps * (nowS - stampS);
        }

        private void update(double atS, double newPositionM, double newSpeedMps, boolean nowCommitted) {
            if (atS > stampS) {
                stampS = atS;
                positionM = newPositionM;
                speedMps = newSpeedMps;
                committed = nowCommitted;
            }
        }
    }

    final Merge merge;
    private final String id;
    private final Timing timing;
    private final long periodTicks;
    private final Map<String, ReportedVehicle> byId = new LinkedHashMap<>();

    MergeNode(RsuSpec rsu, Briefing briefing) {
        merge = requireNonNull(Merge.of(briefing.scenario().road()));
        id = rsu.id();
        timing = briefing.timing();
        periodTicks = timing.ticks(rsu.period());
    }

    /** Decides for one period. {@code tell} addresses a message to a vehicle. */
    abstract void guide(double nowS, BiConsumer<ReportedVehicle, Payload> tell);

    @Override
    public void send(long tick, BiConsumer<String, Payload> radio) {
        if (tick % periodTicks == 0) {
            guide(
                    timing.seconds(tick),
                    (to, message) -> radio.accept(Topics.addressed(id, to.id, message.kind()), message));
        }
    }

    @Override
    public List<String> subscriptions() {
        return ALL_REPORTS;
    }

    @Override
    public void receive(Packet packet) {
        if (!(packet.payload() instanceof MergeReport report)) {
            return;
        }
        boolean onRamp = !report.leg().equals(Road.MAIN);
        ReportedVehicle sender = byId.computeIfAbsent(packet.sender(), key -> new ReportedVehicle(key, true, onRamp));
        sender.enteredS = report.enteredS();
        sender.update(packet.timeS(), report.positionM(), report.speedMps(), report.committed());
        for (MergeReport.Human human : report.humans()) {
            byId.computeIfAbsent(human.id(), key -> new ReportedVehicle(key, false, onRamp))
                    .update(packet.timeS(), human.positionM(), human.speedMps(), human.committed());
        }
    }

    /** Those heard within a lifetime that are short of a position, front first. */
    List<ReportedVehicle> shortOf(double positionM, double nowS, double lifetimeS) {
        byId.values().removeIf(track -> nowS - track.stampS > FORGET_AFTER_S + lifetimeS);
        var fresh = new ArrayList<ReportedVehicle>();
        for (ReportedVehicle track : byId.values()) {
            if (nowS - track.stampS <= lifetimeS + 1e-9 && track.positionM(nowS) < positionM) {
                fresh.add(track);
            }
        }
        fresh.sort(Comparator.comparingDouble(track -> -track.positionM(nowS)));
        return fresh;
    }
}
