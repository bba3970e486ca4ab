package v2x.network.mqtt;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.SerializableString;
import com.fasterxml.jackson.core.io.SerializedString;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import v2x.core.message.Packet;
import v2x.core.message.VehicleState;

/** The short way to and from JSON for a vehicle's state, which is nearly all that a radio carries. */
final class StateJson {
    private static final SerializableString SENDER = new SerializedString("sender");
    private static final SerializableString SEQ = new SerializedString("seq");
    private static final SerializableString TICK = new SerializedString("tick");
    private static final SerializableString TIME = new SerializedString("time_s");
    private static final SerializableString LANE = new SerializedString("lane");
    private static final SerializableString ORIGIN_LANE = new SerializedString("origin_lane");
    private static final List<SerializedString> MOTION = Stream.of(
                    "position_m", "speed_mps", "accel_mps2", "command_mps2", "offset_m", "heading_rad", "length_m")
            .map(SerializedString::new)
            .toList();

    private StateJson() {}

    static byte[] write(JsonFactory json, Packet packet, VehicleState state) throws IOException {
        var bytes = new ByteArrayOutputStream(320);
        try (JsonGenerator out = json.createGenerator(bytes)) {
            out.writeStartObject();
            out.writeFieldName(SENDER);
            out.writeString(packet.sender());
            out.writeFieldName(SEQ);
            out.writeNumber(packet.seq());
            out.writeFieldName(TICK);
            out.writeNumber(packet.tick());
            out.writeFieldName(TIME);
            out.writeNumber(packet.timeS());
            out.writeFieldName(LANE);
            out.writeString(state.lane());
            out.writeFieldName(ORIGIN_LANE);
            out.writeString(state.originLane());
            double[] motion = {
                state.positionM(),
                state.speedMps(),
                state.accelMps2(),
                state.commandMps2(),
                state.offsetM(),
                state.headingRad(),
                state.lengthM()
            };
            for (int i = 0; i < motion.length; i++) {
                out.writeFieldName(MOTION.get(i));
                out.writeNumber(motion[i]);
            }
            out.writeEndObject();
        }
        return bytes.toByteArray();
    }

    /** Null unless the fields are just those that {@link #write} gives, in its order. The caller then reads in full. */
    static @Nullable Packet read(JsonFactory json, byte[] bytes) throws IOException {
        try (JsonParser in = json.createParser(bytes)) {
            if (in.nextToken() != JsonToken.START_OBJECT) {
                return null;
            }
            String sender = text(in, SENDER);
            long seq = in.nextFieldName(SEQ) ? in.nextLongValue(-1) : -1;
            long tick = in.nextFieldName(TICK) ? in.nextLongValue(-1) : -1;
            double timeS = real(in, TIME);
            String lane = text(in, LANE);
            String originLane = text(in, ORIGIN_LANE);
            double[] motion = new double[MOTION.size()];
            boolean whole = seq >= 0 && tick >= 0 && !Double.isNaN(timeS);
            for (int i = 0; i < motion.length; i++) {
                motion[i] = real(in, MOTION.get(i));
                whole &= !Double.isNaN(motion[i]);
            }
            if (!whole
                    || sender == null
                    || lane == null
                    || originLane == null
                    || in.nextToken() != JsonToken.END_OBJECT
                    || in.nextToken() != null) {
                return null;
            }
            return new Packet(
                    sender,
                    seq,
                    tick,
                    timeS,
                    new VehicleState(
                            lane,
                            originLane,
                            motion[0],
                            motion[1],
                            motion[2],
                            motion[3],
                            motion[4],
                            motion[5],
                            motion[6]));
        }
    }

    private static @Nullable String text(JsonParser in, SerializableString name) throws IOException {
        return in.nextFieldName(name) ? in.nextTextValue() : null;
    }

    private static double real(JsonParser in, SerializableString name) throws IOException {
        return in.nextFieldName(name) && in.nextToken() == JsonToken.VALUE_NUMBER_FLOAT
                ? in.getDoubleValue()
                : Double.NaN;
    }
}
