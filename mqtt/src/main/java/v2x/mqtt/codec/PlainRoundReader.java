package v2x.mqtt.codec;

import java.io.IOException;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import v2x.core.driving.Reading;
import v2x.core.driving.Readings;
import v2x.core.frame.Gap;
import v2x.core.frame.NodeChanges;
import v2x.core.frame.NodeReport;
import v2x.protocol.CrossHostRouting;
import v2x.protocol.EmuMessage;
import v2x.protocol.NodeInput;
import v2x.protocol.RoutedMessage;

/** Reads what {@link PlainRoundWriter} wrote. */
record PlainRoundReader(PackedReader in) {
    Object read(Class<?> type) throws IOException {
        long border = in.readLong();
        if (type == EmuMessage.Step.class) {
            List<NodeInput> inputs = inputs();
            var routing = new CrossHostRouting(routed(), List.of());
            return new EmuMessage.Step(border, inputs, routing, null, List.of(), NodeChanges.NONE, null, List.of());
        }
        if (type != EmuMessage.Report.class) {
            throw new IOException("only a step or a report can be plain");
        }
        return new EmuMessage.Report(border, NodeReportReader.read(in), null, List.of(), routed());
    }

    /** Null if that type of item has no fast path. */
    @Nullable
    List<?> readList(Type item) throws IOException {
        if (item == NodeReport.class) {
            return NodeReportReader.read(in);
        } else if (item == NodeInput.class) {
            return inputs();
        } else if (item == RoutedMessage.class) {
            return routed();
        }
        return item == Gap.class ? gaps() : null;
    }

    private List<NodeInput> inputs() throws IOException {
        int count = in.readCount();
        var inputs = new ArrayList<NodeInput>(count);
        while (inputs.size() < count) {
            inputs.add(input());
        }
        return inputs;
    }

    private NodeInput input() throws IOException {
        long holds = in.readLong();
        if (holds == PlainRoundWriter.BY_LAYOUT) {
            return in.readRecord(NodeInput.class);
        }
        Reading ahead = (holds & PlainRoundWriter.AHEAD) == 0 ? null : reading();
        List<Reading> beside = (holds & PlainRoundWriter.BESIDE) == 0 ? null : readings();
        return new NodeInput((holds & PlainRoundWriter.READINGS) == 0 ? null : new Readings(ahead, beside), null, null);
    }

    private List<Reading> readings() throws IOException {
        var readings = new ArrayList<Reading>();
        for (int left = in.readCount(); left > 0; left--) {
            readings.add(reading());
        }
        return readings;
    }

    private Reading reading() throws IOException {
        return new Reading(
                in.readString(), in.readWord(), in.readDouble(), in.readDouble(), in.readDouble(), in.readDouble());
    }

    private List<RoutedMessage> routed() throws IOException {
        int count = in.readCount();
        var messages = new ArrayList<RoutedMessage>(count);
        while (messages.size() < count) {
            messages.add(new RoutedMessage((int) in.readLong(), NodeReportReader.sentMessage(in)));
        }
        return messages;
    }

    private List<@Nullable Gap> gaps() throws IOException {
        int count = in.readCount();
        var gaps = new ArrayList<@Nullable Gap>(count);
        while (gaps.size() < count) {
            gaps.add(in.readFlag() ? new Gap(in.readDouble(), in.readDouble()) : null);
        }
        return gaps;
    }
}
