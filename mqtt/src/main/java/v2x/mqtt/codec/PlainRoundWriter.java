package v2x.mqtt.codec;

import java.lang.reflect.Type;
import java.util.List;
import org.jspecify.annotations.Nullable;
import v2x.core.driving.Reading;
import v2x.core.driving.Readings;
import v2x.core.frame.Gap;
import v2x.core.frame.NodeReport;
import v2x.protocol.EmuMessage;
import v2x.protocol.NodeInput;
import v2x.protocol.RoutedMessage;

/**
 * The fast path for what each round carries: the lists that have an item for each node, and a step or a report in which
 * nothing unusual happens. A host starts each round with cold caches, where reflection costs more than its vehicle
 * does. Everything else is packed by its layout.
 */
record PlainRoundWriter(PackedWriter out) {
    // What an input holds.
    static final int READINGS = 1;
    static final int AHEAD = 2;
    static final int BESIDE = 4;
    static final int BY_LAYOUT = 8;

    private static final int USUAL_INPUT_BYTES = 44;

    static boolean isPlain(Object message) {
        if (message instanceof EmuMessage.Report report) {
            return report.filters() == null && report.apps().isEmpty();
        }
        return message instanceof EmuMessage.Step step
                && step.routing().filters().isEmpty()
                && step.radio() == null
                && step.positions().isEmpty()
                && step.nodeChanges().changesNothing()
                && step.added() == null
                && step.apps().isEmpty();
    }

    void write(Object message) {
        if (message instanceof EmuMessage.Step step) {
            out.writeLong(step.border());
            inputs(step.inputs());
            routed(step.routing().messages());
        } else if (message instanceof EmuMessage.Report report) {
            out.writeLong(report.border());
            NodeReportWriter.write(report.nodes(), out);
            routed(report.crossHost());
        }
    }

    /** Writes a list if it has a fast path for that type of item, and says whether it has. */
    @SuppressWarnings("unchecked") // the type is the list's declared one
    boolean writeList(List<?> items, Type item) {
        if (item == NodeReport.class) {
            NodeReportWriter.write((List<NodeReport>) items, out);
        } else if (item == NodeInput.class) {
            inputs((List<NodeInput>) items);
        } else if (item == RoutedMessage.class) {
            routed((List<RoutedMessage>) items);
        } else if (item == Gap.class) {
            gaps((List<@Nullable Gap>) items);
        } else {
            return false;
        }
        return true;
    }

    private void inputs(List<NodeInput> inputs) {
        out.makeRoom(USUAL_INPUT_BYTES * inputs.size());
        out.writeLong(inputs.size());
        for (int i = 0; i < inputs.size(); i++) {
            input(inputs.get(i));
        }
    }

    private void input(NodeInput input) {
        Readings readings = input.readings();
        if (input.row() != null
                || input.entry() != null
                || input.sumo() != null
                || (readings != null
                        && (readings.around() != null
                                || readings.light() != null
                                || readings.speedLimitMps() != null))) {
            out.writeLong(BY_LAYOUT);
            out.writeRecord(input);
        } else if (readings == null) {
            out.writeLong(0);
        } else {
            out.writeLong(READINGS | (readings.ahead() == null ? 0 : AHEAD) | (readings.beside() == null ? 0 : BESIDE));
            if (readings.ahead() != null) {
                reading(readings.ahead());
            }
            if (readings.beside() != null) {
                out.writeLong(readings.beside().size());
                for (Reading other : readings.beside()) {
                    reading(other);
                }
            }
        }
    }

    private void reading(Reading reading) {
        out.writeString(reading.id());
        out.writeWord(reading.lane());
        out.writeDouble(reading.positionM());
        out.writeDouble(reading.speedMps());
        out.writeDouble(reading.accelMps2());
        out.writeDouble(reading.lengthM());
    }

    private void routed(List<RoutedMessage> messages) {
        out.writeLong(messages.size());
        for (RoutedMessage routed : messages) {
            out.writeLong(routed.slot());
            NodeReportWriter.write(routed.message(), out);
        }
    }

    private void gaps(List<@Nullable Gap> gaps) {
        out.writeLong(gaps.size());
        for (int i = 0; i < gaps.size(); i++) {
            gap(gaps.get(i));
        }
    }

    private void gap(@Nullable Gap gap) {
        out.writeFlag(gap != null);
        if (gap != null) {
            out.writeDouble(gap.gapM());
            out.writeDouble(gap.closingMps());
        }
    }
}
