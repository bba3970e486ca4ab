package v2x.network.mqtt;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import v2x.core.message.Packet;
import v2x.core.message.VehicleState;
import v2x.network.protocol.Emu;

class CodecTest {
    private static final String TOPIC = "vehicle/m1/state";

    private static Packet state(double positionM) {
        return new Packet("m1", 3, 30, 0.3, new VehicleState("main", "ramp", positionM, 20, -0.0, 0, 0, 0, 4.5));
    }

    @Property(seed = "1", tries = 500)
    void everyDoubleSurvivesBitForBit(@ForAll long bits) {
        Packet packet = state(Double.longBitsToDouble(bits));

        assertThat(Codec.decode(TOPIC, Codec.encode(packet))).isEqualTo(packet);
    }

    @Test
    void aStateIsOneFlatObjectWithUnitsInItsNames() {
        assertThat(new String(Codec.encode(state(1.5)), UTF_8))
                .startsWith(
                        "{\"sender\":\"m1\",\"seq\":3,\"tick\":30,\"time_s\":0.3,\"lane\":\"main\",\"origin_lane\":\"ramp\",\"position_m\":1.5,\"speed_mps\":20.0,");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "null",
                "[]",
                "{}",
                "junk",
                "{\"sender\":null,\"seq\":0,\"tick\":0,\"time_s\":0}",
                "{\"border\":1,\"nodes\":null}"
            })
    void junkIsNoMessageOnEitherPlane(String junk) {
        assertThat(Codec.decode(TOPIC, junk.getBytes(UTF_8))).isNull();
        assertThat(Codec.decode("emu/from/m1/report", junk.getBytes(UTF_8))).isNull();
    }

    @Test
    void aLargeMessageTravelsInPartsWithinTheLimit() {
        byte[] message = Codec.encode(new Emu.Failure("x".repeat(700_000)));
        var parts = new Parts();

        List<byte[]> pieces = Parts.split(message);

        assertThat(pieces).hasSize(3).allMatch(piece -> piece.length <= Parts.MOST_BYTES);
        assertThat(pieces.stream().map(piece -> parts.join("emu/from/m1/failure", piece)))
                .containsExactly(null, null, message);
    }
}
