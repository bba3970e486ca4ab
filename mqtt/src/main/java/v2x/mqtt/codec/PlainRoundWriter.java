package v2x.mqtt.codec;

import static java.util.Objects.requireNonNull;

import java.util.List;
import org.jspecify.annotations.Nullable;
import v2x.core.driving.Reading;
import v2x.core.driving.Readings;
import v2x.core.frame.NodeReport;
import v2x.core.frame.Reception;
import v2x.core.frame.SentMessage;
import v2x.core.message.VehicleState;
import v2x.core.node.Truth;
import v2x.protocol.EmuMessage;
import v2x.protocol.NodeInput;

/**
 * The fast path for the step and the report of a round in which nothing unusual happens. A host starts each round with
 * cold caches, where reflection costs more than its vehicle does. Every other message is packed by its layout.
 */
record PlainRoundWriter(PackedWriter out) {
    static boolean isPlain(Object message) {
        if (message instanceof EmuMessage.Report report) {
            for (NodeReport node : report.nodes()) {
                if (node.log() != null
                        || node.outlook() != null
                        || node.filters() != null
                        || !node.handovers().isEmpty()
                        || (node.truth() != null
                                && (node.truth().conduct() != null
                                        || node.truth().state().map() != null))) {
                    return false;
                }
            }
            return report.filters() == null && report.apps().isEmpty();
        }
        if (!(message instanceof EmuMessage.Step step)) {
            return false;
        }
        for (NodeInput input : step.inputs()) {
            if (input.row() != null
                    || input.entry() != null
                    || input.sumo() != null
                    || (input.readings() != null && input.readings().around() != null)) {
                return false;
            }
        }
        return step.radio() == null
                && step.positions().isEmpty()
                && step.nodeChanges().changesNothing()
                && step.added() == null
                && step.apps().isEmpty();
    }

    void write(Object message) {
        if (message instanceof EmuMessage.Step step) {
            out.writeLong(step.border());
            out.writeLong(step.inputs().size());
            for (NodeInput input : step.inputs()) {
                readings(input.readings());
            }
            sent(step.expected());
        } else if (message instanceof EmuMessage.Report report) {
            out.writeLong(report.border());
            out.writeLong(report.nodes().size());
            for (NodeReport node : report.nodes()) {
                truth(node.truth());
                receptions(node.receptions());
                sent(node.sent());
                out.writeLong(node.solveNanos());
            }
        }
    }

    private void readings(@Nullable Readings readings) {
        out.writeFlag(readings != null);
        if (readings == null) {
            return;
        }
        out.writeFlag(readings.ahead() != null);
        if (readings.ahead() != null) {
            reading(readings.ahead());
        }
        out.writeFlag(readings.beside() != null);
        if (readings.beside() != null) {
            out.writeLong(readings.beside().size());
            for (Reading other : readings.beside()) {
                reading(other);
            }
        }
    }

    private void reading(Reading reading) {
        out.writeString(reading.id());
        out.writeString(reading.lane());
        doubles(reading.positionM(), reading.speedMps(), reading.accelMps2(), reading.lengthM());
    }

    private void truth(@Nullable Truth truth) {
        out.writeFlag(truth != null);
        if (truth == null) {
            return;
        }
        VehicleState state = truth.state();
        out.writeString(state.lane());
        out.writeString(state.originLane());
        doubles(state.positionM(), state.speedMps(), state.accelMps2(), state.commandMps2());
        doubles(state.offsetM(), state.headingRad(), state.lengthM());
        Truth.TickSums sums = truth.sums();
        doubles(sums.speedSquaredM2ps(), sums.accelSquaredM2ps3(), sums.energyJpkg());
        doubles(sums.minSpeedMps(), sums.maxSpeedMps(), sums.fuelMl());
        out.writeFlag(truth.spacing() != null);
        if (truth.spacing() != null) {
            out.writeString(truth.spacing().predecessor());
            out.writeDouble(truth.spacing().desiredM());
        }
        out.writeFlag(truth.merging());
        out.writeFlag(truth.guarded());
    }

    @SuppressWarnings("EnumOrdinal") // all processes of a run have one version
    private void receptions(List<Reception> receptions) {
        out.writeLong(receptions.size());
        for (Reception heard : receptions) {
            out.writeString(heard.sender());
            out.writeString(heard.kind());
            out.writeLong(heard.seq());
            out.writeLong(heard.sentTick());
            out.writeLong(heard.outcome().ordinal());
            out.writeLong(heard.tick());
            out.writeLong(heard.delayNanos());
            out.writeFlag(heard.first());
            if (heard.outcome() == Reception.Outcome.LOST) {
                out.writeLong(requireNonNull(heard.cause()).ordinal());
            }
            out.writeFlag(heard.direct());
            if (!heard.direct()) {
                out.writeString(heard.network());
            }
            out.writeLong(heard.index());
        }
    }

    private void sent(List<SentMessage> messages) {
        out.writeLong(messages.size());
        for (SentMessage message : messages) {
            out.writeString(message.topic());
            out.writeLong(message.seq());
            out.writeLong(message.fingerprint());
            out.writeLong(message.ownBytes());
        }
    }

    private void doubles(double... values) {
        for (double value : values) {
            out.writeDouble(value);
        }
    }
}
