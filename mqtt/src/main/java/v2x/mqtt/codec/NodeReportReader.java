package v2x.mqtt.codec;

import static v2x.mqtt.codec.NodeReportWriter.BY_LAYOUT;
import static v2x.mqtt.codec.NodeReportWriter.CONDUCT;
import static v2x.mqtt.codec.NodeReportWriter.GUARDED;
import static v2x.mqtt.codec.NodeReportWriter.MERGING;
import static v2x.mqtt.codec.NodeReportWriter.ON_MAP;
import static v2x.mqtt.codec.NodeReportWriter.ON_ROAD;
import static v2x.mqtt.codec.NodeReportWriter.SIDEWAYS;
import static v2x.mqtt.codec.NodeReportWriter.SPACING;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import v2x.core.channel.LossCause;
import v2x.core.frame.NodeReport;
import v2x.core.frame.Reception;
import v2x.core.frame.SentMessage;
import v2x.core.message.VehicleState;
import v2x.core.node.Truth;
import v2x.core.road.MapPlace;
import v2x.protocol.JoinedReports;

/** Reads what {@link NodeReportWriter} wrote. */
final class NodeReportReader {
    private static final Reception.Outcome[] OUTCOMES = Reception.Outcome.values();
    private static final LossCause[] CAUSES = LossCause.values();
    private static final Truth.TickSums NO_SUMS = new Truth.TickSums(0, 0, 0, 0, 0, 0);

    private NodeReportReader() {}

    static List<NodeReport> read(PackedReader in) throws IOException {
        return in.readFlag() ? joined(in) : blocks(in);
    }

    private static List<NodeReport> joined(PackedReader in) throws IOException {
        // Each slot has a gap further on, so junk cannot ask for more memory than it fills.
        int size = in.readCount();
        var parts = new ArrayList<JoinedReports.HostPart>();
        for (int left = in.readCount(); left > 0; left--) {
            List<NodeReport> reports = blocks(in).whole();
            parts.add(new JoinedReports.HostPart(slots(reports.size(), in), reports));
        }
        var entered = new ArrayList<JoinedReports.Entered>();
        for (int left = in.readCount(); left > 0; left--) {
            entered.add(in.readRecord(JoinedReports.Entered.class));
        }
        return new JoinedReports(size, parts, entered).bySlot();
    }

    private static int[] slots(int count, PackedReader in) {
        int[] slots = new int[count];
        for (int filled = 0; filled < count; ) {
            int slot = (int) in.readLong();
            for (long left = in.readLong(); left > 0; left--) {
                slots[filled++] = slot++;
            }
        }
        return slots;
    }

    private static PackedReports blocks(PackedReader in) throws IOException {
        int count = in.readCount();
        PackedReader block = in.readBlock();
        var brief = new ArrayList<NodeReport>(count);
        while (brief.size() < count) {
            brief.add(brief(block));
        }
        block.requireEnd();
        return new PackedReports(brief, block, in.readBlock());
    }

    private static NodeReport brief(PackedReader in) throws IOException {
        long holds = in.readLong();
        if ((holds & ON_ROAD) == 0) {
            return new NodeReport(null, List.of(), sent(in), 0);
        }
        var state = new VehicleState(
                in.readWord(),
                in.readWord(),
                in.readDouble(),
                in.readDouble(),
                in.readDouble(),
                in.readDouble(),
                (holds & SIDEWAYS) == 0 ? 0 : in.readDouble(),
                (holds & SIDEWAYS) == 0 ? 0 : in.readDouble(),
                in.readDouble(),
                (holds & ON_MAP) == 0 ? null : in.readRecord(MapPlace.class));
        var truth = new Truth(state, NO_SUMS, null, null, (holds & MERGING) != 0, (holds & GUARDED) != 0);
        return new NodeReport(truth, List.of(), List.of(), 0);
    }

    /** A brief report, completed by the next details. */
    static NodeReport whole(NodeReport brief, PackedReader in) throws IOException {
        long holds = in.readLong();
        if (holds == BY_LAYOUT) {
            return in.readRecord(NodeReport.class);
        }
        Truth known = brief.truth();
        if (known == null) {
            return new NodeReport(null, receptions(in), brief.sent(), in.readLong());
        }
        var truth = new Truth(
                known.state(),
                new Truth.TickSums(
                        in.readDouble(),
                        in.readDouble(),
                        in.readDouble(),
                        in.readDouble(),
                        in.readDouble(),
                        in.readDouble()),
                (holds & SPACING) == 0 ? null : new Truth.Spacing(in.readString(), in.readDouble()),
                (holds & CONDUCT) == 0 ? null : in.readRecord(Truth.Conduct.class),
                known.merging(),
                known.guarded());
        return new NodeReport(truth, receptions(in), sent(in), in.readLong());
    }

    private static List<Reception> receptions(PackedReader in) throws IOException {
        int count = in.readCount();
        if (count <= 1) {
            return count == 0 ? List.of() : List.of(reception(in));
        }
        var receptions = new ArrayList<Reception>(count);
        while (receptions.size() < count) {
            receptions.add(reception(in));
        }
        return receptions;
    }

    private static Reception reception(PackedReader in) throws IOException {
        return new Reception(
                in.readString(),
                in.readWord(),
                in.readLong(),
                in.readLong(),
                OUTCOMES[(int) in.readLong()],
                in.readLong(),
                in.readLong(),
                in.readFlag(),
                cause((int) in.readLong()),
                in.readWord(),
                (int) in.readLong());
    }

    private static @Nullable LossCause cause(int number) {
        return number == 0 ? null : CAUSES[number - 1];
    }

    private static List<SentMessage> sent(PackedReader in) throws IOException {
        int count = in.readCount();
        if (count <= 1) {
            return count == 0 ? List.of() : List.of(sentMessage(in));
        }
        var messages = new ArrayList<SentMessage>(count);
        while (messages.size() < count) {
            messages.add(sentMessage(in));
        }
        return messages;
    }

    static SentMessage sentMessage(PackedReader in) throws IOException {
        return new SentMessage(in.readString(), in.readLong(), in.readLong(), (int) in.readLong());
    }
}
