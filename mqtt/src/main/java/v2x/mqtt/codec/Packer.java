package v2x.mqtt.codec;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import org.jspecify.annotations.Nullable;
import v2x.core.driving.Reading;
import v2x.core.driving.Readings;
import v2x.core.driving.Surroundings;
import v2x.core.frame.Gap;
import v2x.core.frame.NodeChanges;
import v2x.core.frame.NodeReport;
import v2x.core.frame.Reception;
import v2x.core.frame.SentMessage;
import v2x.core.message.VehicleState;
import v2x.core.node.Outlook;
import v2x.core.node.Truth;
import v2x.core.topology.Row;
import v2x.input.scenario.LiveEvent;
import v2x.network.protocol.Collision;
import v2x.network.protocol.Timekeeping;
import v2x.protocol.EmuMessage;
import v2x.protocol.NodeInput;
import v2x.radio.NodePositions;

/**
 * Writes the messages that cross the broker every round: a record's components in order, with numbers as their bits.
 * Printing and parsing decimals would cost more than the round itself, and so would reflection in a JVM that has just
 * started. The result is a JSON string in Base64, so that a terminal that listens to everything still gets text.
 */
final class Packer {
    private byte[] bytes = new byte[512];
    private int size;

    private Packer() {}

    /** Null for a kind of message that is not packed. */
    static byte @Nullable [] pack(Object message) throws IOException {
        var out = new Packer();
        if (message instanceof EmuMessage.Report report) {
            out.report(report);
        } else if (message instanceof EmuMessage.Step step) {
            out.step(step);
        } else if (message instanceof EmuMessage.Frame frame) {
            out.frame(frame);
        } else if (message instanceof EmuMessage.TimedStep timed) {
            out.step(timed.step());
            out.real(timed.speed()).number(timed.zeroNanos()).number(timed.reportsHeld());
        } else if (message instanceof EmuMessage.TimedReport timed) {
            out.report(timed.report());
            out.number(timed.stepsHeld()).timing(timed.timing());
        } else {
            return null;
        }
        byte[] text = Base64.getEncoder().encode(Arrays.copyOf(out.bytes, out.size));
        byte[] quoted = new byte[text.length + 2];
        System.arraycopy(text, 0, quoted, 1, text.length);
        quoted[0] = '"';
        quoted[quoted.length - 1] = '"';
        return quoted;
    }

    private void step(EmuMessage.Step step) throws IOException {
        number(step.border());
        for (NodeInput input : counted(step.inputs())) {
            readings(input.readings());
            row(input.row());
            flag(input.entry() != null);
            if (input.entry() != null) {
                real(input.entry().positionM()).real(input.entry().speedMps());
            }
        }
        names(step.expected());
        for (NodePositions.NodePosition place : counted(step.positions())) {
            text(place.id()).flag(place.vehicle()).flag(place.onRoad());
            real(place.positionM()).real(place.xM()).real(place.yM());
        }
        turnover(step.turnover());
        flag(step.added() != null);
        if (step.added() != null) {
            for (LiveEvent event : counted(step.added())) {
                block(FullJson.write(event));
            }
        }
    }

    private void readings(@Nullable Readings readings) {
        flag(readings != null);
        if (readings == null) {
            return;
        }
        flag(readings.ahead() != null);
        if (readings.ahead() != null) {
            reading(readings.ahead());
        }
        flag(readings.beside() != null);
        if (readings.beside() != null) {
            for (Reading other : counted(readings.beside())) {
                reading(other);
            }
        }
        Surroundings around = readings.around();
        flag(around != null);
        if (around != null) {
            seen(around.ahead())
                    .seen(around.behind())
                    .seen(around.streamAhead())
                    .seen(around.streamBehind());
            seen(around.waiting()).optionalReal(around.redLightM());
        }
    }

    private Packer reading(Reading reading) {
        text(reading.id()).text(reading.lane()).real(reading.positionM());
        return real(reading.speedMps()).real(reading.accelMps2()).real(reading.lengthM());
    }

    private Packer seen(Surroundings.@Nullable Seen seen) {
        flag(seen != null);
        return seen == null
                ? this
                : reading(seen.reading()).flag(seen.connected()).flag(seen.merging());
    }

    private void row(@Nullable Row row) {
        flag(row != null);
        if (row == null) {
            return;
        }
        flag(row.predecessor() != null);
        if (row.predecessor() != null) {
            text(row.predecessor().id()).text(row.predecessor().originLane());
        }
        for (Row.Neighbour neighbour : counted(row.listens())) {
            text(neighbour.id()).text(neighbour.originLane()).number(neighbour.placesAhead());
        }
    }

    private void names(List<SentMessage> names) {
        for (SentMessage sent : counted(names)) {
            text(sent.topic()).number(sent.seq()).number(sent.fingerprint());
        }
    }

    private void turnover(NodeChanges changes) {
        for (NodeChanges.Admission arrival : counted(changes.admitted())) {
            number(arrival.slot())
                    .text(arrival.id())
                    .text(arrival.type())
                    .text(arrival.lane())
                    .real(arrival.arrivalS());
        }
        for (NodeChanges.Removal gone : counted(changes.removed())) {
            number(gone.slot()).text(gone.id());
        }
    }

    private void report(EmuMessage.Report report) {
        number(report.border()).nodes(report.nodes());
        flag(report.filters() != null);
        if (report.filters() != null) {
            for (String filter : counted(report.filters())) {
                text(filter);
            }
        }
    }

    private void frame(EmuMessage.Frame frame) {
        number(frame.border()).nodes(frame.nodes());
        number(frame.gaps().size());
        for (Gap gap : frame.gaps()) {
            flag(gap != null);
            if (gap != null) {
                real(gap.gapM()).real(gap.closingMps());
            }
        }
        for (Collision collision : counted(frame.collisions())) {
            real(collision.timeS())
                    .text(collision.behind())
                    .text(collision.ahead())
                    .real(collision.positionM());
        }
        turnover(frame.turnover());
        numbers(frame.queued());
    }

    private void nodes(List<NodeReport> nodes) {
        for (NodeReport node : counted(nodes)) {
            truth(node.truth());
            for (Reception heard : counted(node.receptions())) {
                text(heard.sender()).text(heard.kind()).number(heard.seq()).number(heard.sentTick());
                choice(heard.outcome())
                        .number(heard.tick())
                        .number(heard.delayNanos())
                        .flag(heard.first());
            }
            names(node.sent());
            number(node.solveNanos()).flag(node.log() != null);
            if (node.log() != null) {
                number(node.log().size());
                node.log().forEach((name, value) -> text(name).real(value));
            }
            flag(node.outlook() != null);
            if (node.outlook() != null) {
                outlook(node.outlook());
            }
        }
    }

    private void truth(@Nullable Truth truth) {
        flag(truth != null);
        if (truth == null) {
            return;
        }
        VehicleState state = truth.state();
        text(state.lane()).text(state.originLane()).real(state.positionM()).real(state.speedMps());
        real(state.accelMps2()).real(state.commandMps2()).real(state.offsetM()).real(state.headingRad());
        real(state.lengthM());
        Truth.TickSums sums = truth.sums();
        real(sums.speedSquaredM2ps()).real(sums.accelSquaredM2ps3()).real(sums.energyJpkg());
        real(sums.minSpeedMps()).real(sums.maxSpeedMps()).real(sums.fuelMl());
        flag(truth.spacing() != null);
        if (truth.spacing() != null) {
            text(truth.spacing().predecessor()).real(truth.spacing().desiredM());
        }
        Truth.Conduct conduct = truth.conduct();
        flag(conduct != null);
        if (conduct != null) {
            text(conduct.mode()).real(conduct.guardS()).number(conduct.plans()).number(conduct.infeasiblePlans());
            optionalReal(conduct.headwayErrorS());
        }
        flag(truth.merging());
    }

    private void outlook(Outlook outlook) {
        for (Outlook.Belief belief : counted(outlook.beliefs())) {
            text(belief.id())
                    .text(belief.originLane())
                    .real(belief.place().positionM())
                    .real(belief.place().offsetM());
            real(belief.lengthM()).real(belief.ageS()).flag(belief.timedOut());
        }
        for (Outlook.Place place : counted(outlook.plan())) {
            real(place.positionM()).real(place.offsetM());
        }
        choice(outlook.policy()).flag(outlook.guarded());
    }

    private void timing(Timekeeping.Round round) {
        number(round.lateNanos())
                .number(round.offsetNanos())
                .number(round.roundTripNanos())
                .number(round.lost());
        numbers(round.transportMicros());
    }

    private void numbers(List<Long> numbers) {
        for (long each : counted(numbers)) {
            number(each);
        }
    }

    /** Writes a list's length. The caller writes its items. */
    private <T> List<T> counted(List<T> list) {
        number(list.size());
        return list;
    }

    private void optionalReal(@Nullable Double value) {
        flag(value != null);
        if (value != null) {
            real(value);
        }
    }

    @SuppressWarnings("EnumOrdinal") // all processes of a run have one version
    private Packer choice(Enum<?> constant) {
        return number(constant.ordinal());
    }

    private Packer flag(boolean yes) {
        return number(yes ? 1 : 0);
    }

    private Packer text(String text) {
        return block(text.getBytes(UTF_8));
    }

    private Packer block(byte[] block) {
        number(block.length).makeRoom(block.length);
        System.arraycopy(block, 0, bytes, size, block.length);
        size += block.length;
        return this;
    }

    private Packer real(double value) {
        makeRoom(Double.BYTES);
        long bits = Double.doubleToRawLongBits(value);
        for (int shift = Long.SIZE - Byte.SIZE; shift >= 0; shift -= Byte.SIZE) {
            bytes[size++] = (byte) (bits >>> shift);
        }
        return this;
    }

    /** Seven bits a byte, since most numbers are small. */
    private Packer number(long value) {
        makeRoom(10);
        long rest = value;
        for (; rest >>> 7 != 0; rest >>>= 7) {
            bytes[size++] = (byte) (rest | 0x80);
        }
        bytes[size++] = (byte) rest;
        return this;
    }

    private void makeRoom(int more) {
        if (bytes.length - size < more) {
            bytes = Arrays.copyOf(bytes, 2 * bytes.length + more);
        }
    }
}
