package v2x.mqtt.codec;

import java.util.List;
import org.jspecify.annotations.Nullable;
import v2x.core.frame.NodeReport;
import v2x.core.frame.Reception;
import v2x.core.frame.SentMessage;
import v2x.core.message.VehicleState;
import v2x.core.node.Truth;
import v2x.protocol.JoinedReports;

/**
 * Packs nodes' reports as two blocks: the {@code brief} one that the world needs, and the {@code details} that only the
 * monitor does. Blocks that came from a host go into a frame as they are.
 */
record NodeReportWriter(PackedWriter brief, PackedWriter details) {
    // What a node's brief part holds.
    static final int ON_ROAD = 1;
    static final int MERGING = 2;
    static final int GUARDED = 4;
    static final int SIDEWAYS = 8;
    static final int ON_MAP = 16;

    // What its details hold.
    static final int SPACING = 1;
    static final int CONDUCT = 2;
    static final int BY_LAYOUT = 4;

    private static final int USUAL_BRIEF_BYTES = 48;
    private static final int USUAL_DETAIL_BYTES = 128;

    /** A node's gap, which follows the reports in a frame, and a share of the rest. */
    private static final int USUAL_FRAME_BYTES = 20;

    static void write(List<NodeReport> nodes, PackedWriter out) {
        out.writeFlag(nodes instanceof JoinedReports);
        if (nodes instanceof JoinedReports joined) {
            writeJoined(joined, out);
        } else {
            writeBlocks(nodes, out);
        }
    }

    private static void writeJoined(JoinedReports joined, PackedWriter out) {
        int bytes = USUAL_FRAME_BYTES * joined.size();
        for (JoinedReports.HostPart part : joined.parts()) {
            bytes += part.reports instanceof PackedReports packed ? packed.length() : 0;
        }
        out.makeRoom(bytes);
        out.writeLong(joined.size());
        out.writeLong(joined.parts().size());
        for (JoinedReports.HostPart part : joined.parts()) {
            writeBlocks(part.reports, out);
            writeSlots(part.slots, out);
        }
        out.writeLong(joined.entered().size());
        for (JoinedReports.Entered vehicle : joined.entered()) {
            out.writeRecord(vehicle);
        }
    }

    /** As runs of consecutive slots, each by its first and its length. */
    private static void writeSlots(int[] slots, PackedWriter out) {
        int from = 0;
        for (int to = 1; to <= slots.length; to++) {
            if (to == slots.length || slots[to] != slots[to - 1] + 1) {
                out.writeLong(slots[from]);
                out.writeLong(to - (long) from);
                from = to;
            }
        }
    }

    private static void writeBlocks(List<NodeReport> nodes, PackedWriter out) {
        out.writeLong(nodes.size());
        if (nodes instanceof PackedReports packed) {
            packed.copyTo(out);
            return;
        }
        var blocks = new NodeReportWriter(
                new PackedWriter(USUAL_BRIEF_BYTES * nodes.size()),
                new PackedWriter(USUAL_DETAIL_BYTES * nodes.size()));
        for (NodeReport node : nodes) {
            blocks.writeBrief(node);
            blocks.writeDetails(node);
        }
        out.makeRoom((USUAL_BRIEF_BYTES + USUAL_DETAIL_BYTES) * nodes.size());
        out.writeBlock(blocks.brief);
        out.writeBlock(blocks.details);
    }

    private void writeBrief(NodeReport node) {
        Truth truth = node.truth();
        if (truth == null) {
            brief.writeLong(0);
            sent(node.sent(), brief);
            return;
        }
        VehicleState state = truth.state();
        boolean sideways =
                (Double.doubleToRawLongBits(state.offsetM()) | Double.doubleToRawLongBits(state.headingRad())) != 0;
        brief.writeLong(ON_ROAD
                | (truth.merging() ? MERGING : 0)
                | (truth.guarded() ? GUARDED : 0)
                | (sideways ? SIDEWAYS : 0)
                | (state.map() == null ? 0 : ON_MAP));
        brief.writeWord(state.lane());
        brief.writeWord(state.originLane());
        brief.writeDouble(state.positionM());
        brief.writeDouble(state.speedMps());
        brief.writeDouble(state.accelMps2());
        brief.writeDouble(state.commandMps2());
        if (sideways) {
            brief.writeDouble(state.offsetM());
            brief.writeDouble(state.headingRad());
        }
        brief.writeDouble(state.lengthM());
        if (state.map() != null) {
            brief.writeRecord(state.map());
        }
    }

    private void writeDetails(NodeReport node) {
        if (node.log() != null
                || node.outlook() != null
                || node.filters() != null
                || !node.handovers().isEmpty()) {
            details.writeLong(BY_LAYOUT);
            details.writeRecord(node);
            return;
        }
        truth(node.truth());
        details.writeLong(node.receptions().size());
        for (int i = 0; i < node.receptions().size(); i++) {
            reception(node.receptions().get(i));
        }
        if (node.truth() != null) {
            sent(node.sent(), details);
        }
        details.writeLong(node.solveNanos());
    }

    private void truth(@Nullable Truth truth) {
        if (truth == null) {
            details.writeLong(0);
            return;
        }
        details.writeLong((truth.spacing() == null ? 0 : SPACING) | (truth.conduct() == null ? 0 : CONDUCT));
        Truth.TickSums sums = truth.sums();
        details.writeDouble(sums.speedSquaredM2ps());
        details.writeDouble(sums.accelSquaredM2ps3());
        details.writeDouble(sums.energyJpkg());
        details.writeDouble(sums.minSpeedMps());
        details.writeDouble(sums.maxSpeedMps());
        details.writeDouble(sums.fuelMl());
        if (truth.spacing() != null) {
            details.writeString(truth.spacing().predecessor());
            details.writeDouble(truth.spacing().desiredM());
        }
        if (truth.conduct() != null) {
            details.writeRecord(truth.conduct());
        }
    }

    @SuppressWarnings("EnumOrdinal") // all processes of a run have one version
    private void reception(Reception heard) {
        details.writeString(heard.sender());
        details.writeWord(heard.kind());
        details.writeLong(heard.seq());
        details.writeLong(heard.sentTick());
        details.writeLong(heard.outcome().ordinal());
        details.writeLong(heard.tick());
        details.writeLong(heard.delayNanos());
        details.writeFlag(heard.first());
        details.writeLong(heard.cause() == null ? 0 : heard.cause().ordinal() + 1);
        details.writeWord(heard.network());
        details.writeLong(heard.index());
    }

    private static void sent(List<SentMessage> messages, PackedWriter out) {
        out.writeLong(messages.size());
        for (int i = 0; i < messages.size(); i++) {
            write(messages.get(i), out);
        }
    }

    static void write(SentMessage message, PackedWriter out) {
        out.writeString(message.topic());
        out.writeLong(message.seq());
        out.writeLong(message.fingerprint());
        out.writeLong(message.ownBytes());
    }
}
