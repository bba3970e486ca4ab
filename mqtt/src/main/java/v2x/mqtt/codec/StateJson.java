package v2x.mqtt.codec;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import com.fasterxml.jackson.core.io.NumberInput;
import com.fasterxml.jackson.core.io.NumberOutput;
import org.jspecify.annotations.Nullable;
import v2x.core.message.Packet;
import v2x.core.message.VehicleState;

/**
 * The shortest way to and from JSON for a vehicle's state, which is nearly all that a radio carries. It fills in a
 * template, and gives null for whatever does not fit: another order or spacing, text beyond plain ASCII, or NaN.
 */
final class StateJson {
    private static final String SENDER = "{\"sender\":\"";
    private static final String SEQ = "\",\"seq\":";
    private static final String TICK = ",\"tick\":";
    private static final String TIME = ",\"time_s\":";
    private static final String LANE = ",\"lane\":\"";
    private static final String ORIGIN_LANE = "\",\"origin_lane\":\"";
    private static final String POSITION = "\",\"position_m\":";
    private static final String SPEED = ",\"speed_mps\":";
    private static final String ACCEL = ",\"accel_mps2\":";
    private static final String COMMAND = ",\"command_mps2\":";
    private static final String OFFSET = ",\"offset_m\":";
    private static final String HEADING = ",\"heading_rad\":";
    private static final String LENGTH = ",\"length_m\":";
    private static final String END = "}";

    private StateJson() {}

    static byte @Nullable [] write(Packet packet) {
        if (!(packet.payload() instanceof VehicleState state) || state.map() != null) {
            return null;
        }
        var out = new TemplateWriter();
        out.text(SENDER, packet.sender());
        out.json.append(SEQ).append(packet.seq()).append(TICK).append(packet.tick());
        out.real(TIME, packet.timeS());
        out.text(LANE, state.lane());
        out.text(ORIGIN_LANE, state.originLane());
        out.real(POSITION, state.positionM());
        out.real(SPEED, state.speedMps());
        out.real(ACCEL, state.accelMps2());
        out.real(COMMAND, state.commandMps2());
        out.real(OFFSET, state.offsetM());
        out.real(HEADING, state.headingRad());
        out.real(LENGTH, state.lengthM());
        return out.fits ? out.json.append(END).toString().getBytes(ISO_8859_1) : null;
    }

    static @Nullable Packet read(byte[] bytes) {
        var in = new TemplateReader(bytes);
        var packet = new Packet(
                in.text(SENDER),
                in.whole(SEQ),
                in.whole(TICK),
                in.real(TIME),
                new VehicleState(
                        in.text(LANE),
                        in.text(ORIGIN_LANE),
                        in.real(POSITION),
                        in.real(SPEED),
                        in.real(ACCEL),
                        in.real(COMMAND),
                        in.real(OFFSET),
                        in.real(HEADING),
                        in.real(LENGTH)));
        in.pass(END);
        return in.fits && in.at == bytes.length ? packet : null;
    }

    /** Whether JSON text holds it as it is, in one byte. */
    private static boolean isPlain(int character) {
        return character >= ' ' && character <= '~' && character != '"' && character != '\\';
    }

    private static final class TemplateWriter {
        final StringBuilder json = new StringBuilder(320);
        boolean fits = true;

        void text(String before, String text) {
            for (int i = 0; i < text.length(); i++) {
                fits &= isPlain(text.charAt(i));
            }
            json.append(before).append(text);
        }

        void real(String before, double value) {
            fits &= Double.isFinite(value);
            json.append(before).append(NumberOutput.toString(value, true));
        }
    }

    private static final class TemplateReader {
        /** More could overflow a long. */
        private static final int MOST_DIGITS = 18;

        private final byte[] bytes;
        private final String json;
        int at;
        boolean fits = true;

        TemplateReader(byte[] bytes) {
            this.bytes = bytes;
            json = new String(bytes, ISO_8859_1);
        }

        void pass(String expected) {
            fits &= json.startsWith(expected, at);
            at += fits ? expected.length() : 0;
        }

        String text(String before) {
            pass(before);
            int from = at;
            while (isPlain(next())) {
                at++;
            }
            return json.substring(from, at);
        }

        long whole(String before) {
            pass(before);
            int from = at;
            passInteger();
            fits &= at - from <= MOST_DIGITS;
            long value = 0;
            for (int i = from; i < at; i++) {
                value = 10 * value + bytes[i] - '0';
            }
            return value;
        }

        double real(String before) {
            pass(before);
            int from = at;
            at += next() == '-' ? 1 : 0;
            passInteger();
            pass(".");
            passDigits();
            if (next() == 'E') {
                at++;
                at += next() == '-' ? 1 : 0;
                passDigits();
            }
            fits &= at - from <= 2 * MOST_DIGITS;
            return fits ? NumberInput.parseDouble(json.substring(from, at), true) : 0;
        }

        /** JSON allows no leading zero. */
        private void passInteger() {
            if (next() == '0') {
                at++;
            } else {
                passDigits();
            }
        }

        private void passDigits() {
            int from = at;
            while (at < bytes.length && bytes[at] >= '0' && bytes[at] <= '9') {
                at++;
            }
            fits &= at > from;
        }

        private int next() {
            return at < bytes.length ? bytes[at] : -1;
        }
    }
}
