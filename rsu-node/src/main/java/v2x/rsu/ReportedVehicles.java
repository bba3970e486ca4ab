package v2x.rsu;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import v2x.control.schedule.SlotPlanner;
import v2x.core.message.MergeReport;
import v2x.core.message.Packet;
import v2x.core.message.Topics;
import v2x.core.road.Road;

/** The newest that a roadside unit has heard of each vehicle at a merge. */
final class ReportedVehicles {
    static final List<String> ALL_REPORTS = List.of(Topics.ofVehicle("+", MergeReport.KIND));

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

    private final Map<String, ReportedVehicle> byId = new LinkedHashMap<>();

    void hear(Packet packet) {
        if (!(packet.payload() instanceof MergeReport report)) {
            return;
        }
        boolean onRamp = !report.leg().equals(Road.MAIN);
        ReportedVehicle sender = byId.computeIfAbsent(packet.sender(), id -> new ReportedVehicle(id, true, onRamp));
        sender.enteredS = report.enteredS();
        sender.update(packet.timeS(), report.positionM(), report.speedMps(), report.committed());
        for (MergeReport.Human human : report.humans()) {
            byId.computeIfAbsent(human.id(), id -> new ReportedVehicle(id, false, onRamp))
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
