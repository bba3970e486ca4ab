package v2x.mqtt.codec;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import v2x.core.frame.NodeReport;
import v2x.core.frame.Reception;
import v2x.core.frame.SentMessage;
import v2x.core.message.Packet;
import v2x.core.message.VehicleState;
import v2x.input.config.TypeCatalogue;
import v2x.protocol.EmuMessage;
import v2x.protocol.HostClaim;

class MessageCodecTest {
    private static final MessageCodec CODEC =
            new MessageCodec(TypeCatalogue.installed().messageKinds());
    private static final String TOPIC = "vehicle/m1/state";

    private static Packet state(double positionM) {
        return new Packet("m1", 3, 30, 0.3, new VehicleState("main", "ramp", positionM, 20, -0.0, 0, 0, 0, 4.5));
    }

    @Property(seed = "1", tries = 500)
    void everyDoubleSurvivesBitForBit(@ForAll long bits) {
        Packet packet = state(Double.longBitsToDouble(bits));

        assertThat(CODEC.decode(TOPIC, MessageCodec.encode(packet))).isEqualTo(packet);
    }

    @Test
    void aStateIsOneFlatObjectWithUnitsInItsNames() {
        assertThat(new String(MessageCodec.encode(state(1.5)), UTF_8))
                .startsWith(
                        "{\"sender\":\"m1\",\"seq\":3,\"tick\":30,\"time_s\":0.3,\"lane\":\"main\",\"origin_lane\":\"ramp\",\"position_m\":1.5,\"speed_mps\":20.0,");
    }

    @Test
    void aMessageThatFailsHalfWrittenLeavesNoTraceInTheNext() {
        byte[] before = MessageCodec.encode(state(1.5));

        assertThatThrownBy(() -> MessageCodec.encode(new Packet("m1", 3, 30, 0.3, null)))
                .isInstanceOf(NullPointerException.class);

        assertThat(MessageCodec.encode(state(1.5))).isEqualTo(before);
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
        assertThat(CODEC.decode(TOPIC, junk.getBytes(UTF_8))).isNull();
        assertThat(CODEC.decode("emu/from/m1/report", junk.getBytes(UTF_8))).isNull();
    }

    @Test
    void aStateMeansTheSameInAnotherOrderAndWithWholeNumbers() {
        String typed =
                "{\"seq\":3,\"sender\":\"m1\",\"tick\":30,\"time_s\":0.3,\"lane\":\"main\",\"origin_lane\":\"ramp\",\"position_m\":7,"
                        + "\"speed_mps\":20,\"accel_mps2\":-0.0,\"command_mps2\":0,\"offset_m\":0,\"heading_rad\":0,\"length_m\":4.5}";

        assertThat(CODEC.decode(TOPIC, typed.getBytes(UTF_8))).isEqualTo(state(7));
    }

    @Test
    void theGreetingHasTheFieldsOfTheFirstRelease() {
        byte[] released = ("{\"instance\":\"a\",\"version\":\"0.1.0\",\"pid\":1,"
                        + "\"claim\":{\"ids\":[\"r1\"],\"share\":0,\"shares\":0}}")
                .getBytes(UTF_8);
        var hello = new EmuMessage.Hello("a", "0.1.0", 1, HostClaim.of(List.of("r1")));

        assertThat(CODEC.decode("emu/from/r1/hello", released)).isEqualTo(hello);
        assertThat(MessageCodec.encode(hello)).isEqualTo(released);
    }

    private static EmuMessage.Report report(long border, String topic) {
        var reception = new Reception(topic, "state", 1, 2, Reception.Outcome.LOST, 3, border, true);
        return new EmuMessage.Report(
                border,
                List.of(new NodeReport(null, List.of(reception), List.of(new SentMessage(topic, 4, ~border)), 0)),
                null);
    }

    @Property(seed = "2", tries = 200)
    void aPackedMessageIsTextAndComesBackWhole(@ForAll long border) {
        byte[] bytes = MessageCodec.encode(report(border, "車/é"));

        assertThat(new String(bytes, UTF_8)).matches("\"[A-Za-z0-9+/=]+\"");
        assertThat(CODEC.decode("emu/from/m1/report", bytes)).isEqualTo(report(border, "車/é"));
    }

    @Test
    void aPackedMessageThatIsCutShortOrRunsOnIsJunk() {
        String text = new String(MessageCodec.encode(report(5, "t")), UTF_8).replace("\"", "");
        byte[] whole = Base64.getDecoder().decode(text);

        for (int length = 0; length < whole.length + 3; length++) {
            byte[] sent =
                    ('"' + Base64.getEncoder().encodeToString(Arrays.copyOf(whole, length)) + '"').getBytes(UTF_8);
            assertThat(CODEC.decode("emu/from/m1/report", sent) != null).isEqualTo(length == whole.length);
        }
    }

    @Test
    void aLargeMessageIsBinaryAndIsJunkUnlessWhole() {
        EmuMessage.Report report = report(5, "t".repeat(20_000));
        byte[] whole = MessageCodec.encode(report);

        assertThat(whole).hasSizeLessThan(2 * 20_000 + 100); // the text is there twice
        assertThat(CODEC.decode("emu/from/m1/report", whole)).isEqualTo(report);
        for (int length : new int[] {1, 2, 20_000, 30_000, whole.length - 1, whole.length + 1}) {
            assertThat(CODEC.decode("emu/from/m1/report", Arrays.copyOf(whole, length)))
                    .isNull();
        }
    }

    @Test
    void aLargeMessageTravelsInPartsWithinTheLimit() {
        byte[] message = MessageCodec.encode(new EmuMessage.Failure("x".repeat(500_000)));
        var parts = new MessageFragments();

        List<byte[]> pieces = MessageFragments.split(message, MessageFragments.MOST_BYTES);

        assertThat(pieces).hasSize(2).allMatch(piece -> piece.length <= MessageFragments.MOST_BYTES);
        assertThat(pieces.stream().map(piece -> parts.join("emu/from/m1/failure", piece)))
                .containsExactly(null, message);
    }
}
