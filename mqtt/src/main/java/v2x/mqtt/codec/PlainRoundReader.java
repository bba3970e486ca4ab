package v2x.mqtt.codec;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import v2x.core.channel.LossCause;
import v2x.core.driving.Reading;
import v2x.core.driving.Readings;
import v2x.core.frame.NodeChanges;
import v2x.core.frame.NodeReport;
import v2x.core.frame.Reception;
import v2x.core.frame.SentMessage;
import v2x.core.message.VehicleState;
import v2x.core.node.Truth;
import v2x.core.scenario.Network;
import v2x.protocol.EmuMessage;
import v2x.protocol.NodeInput;

/** Reads what {@link PlainRoundWriter} wrote. */
record PlainRoundReader(PackedReader in) {
    private static final Reception.Outcome[] OUTCOMES = Reception.Outcome.values();
    private static final LossCause[] CAUSES = LossCause.values();

    Object read(Class<?> type) throws IOException {
        long border = in.readLong();
        int count = in.readCount();
        if (type == EmuMessage.Step.class) {
            var inputs = new ArrayList<NodeInput>(count);
            while (inputs.size() < count) {
                inputs.add(new NodeInput(in.readFlag() ? readings() : null, null, null));
            }
            return new EmuMessage.Step(border, inputs, sent(), null, List.of(), NodeChanges.NONE, null, List.of());
        }
        if (type != EmuMessage.Report.class) {
            throw new IOException("only a step or a report can be plain");
        }
        var nodes = new ArrayList<NodeReport>(count);
        while (nodes.size() < count) {
            nodes.add(new NodeReport(in.readFlag() ? truth() : null, receptions(), sent(), in.readLong()));
        }
        return new EmuMessage.Report(border, nodes, null);
    }

    private Readings readings() throws IOException {
        Reading ahead = in.readFlag() ? reading() : null;
        if (!in.readFlag()) {
            return new Readings(ahead, null);
        }
        var beside = new ArrayList<Reading>();
        for (int left = in.readCount(); left > 0; left--) {
            beside.add(reading());
        }
        return new Readings(ahead, beside);
    }

    private Reading reading() throws IOException {
        return new Reading(in.readString(), in.readString(), real(), real(), real(), real());
    }

    private Truth truth() throws IOException {
        return new Truth(
                new VehicleState(
                        in.readString(), in.readString(), real(), real(), real(), real(), real(), real(), real()),
                new Truth.TickSums(real(), real(), real(), real(), real(), real()),
                in.readFlag() ? new Truth.Spacing(in.readString(), real()) : null,
                null,
                in.readFlag(),
                in.readFlag());
    }

    private List<Reception> receptions() throws IOException {
        int count = in.readCount();
        var receptions = new ArrayList<Reception>(count);
        while (receptions.size() < count) {
            String sender = in.readString();
            String kind = in.readString();
            long seq = in.readLong();
            long sentTick = in.readLong();
            Reception.Outcome outcome = OUTCOMES[(int) in.readLong()];
            receptions.add(new Reception(
                    sender,
                    kind,
                    seq,
                    sentTick,
                    outcome,
                    in.readLong(),
                    in.readLong(),
                    in.readFlag(),
                    outcome == Reception.Outcome.LOST ? CAUSES[(int) in.readLong()] : null,
                    in.readFlag() ? Network.DIRECT : in.readString(),
                    (int) in.readLong()));
        }
        return receptions;
    }

    private List<SentMessage> sent() throws IOException {
        int count = in.readCount();
        var messages = new ArrayList<SentMessage>(count);
        while (messages.size() < count) {
            messages.add(new SentMessage(in.readString(), in.readLong(), in.readLong(), (int) in.readLong()));
        }
        return messages;
    }

    private double real() {
        return in.readDouble();
    }
}
