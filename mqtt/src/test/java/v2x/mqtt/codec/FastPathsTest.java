package v2x.mqtt.codec;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import v2x.core.channel.LossCause;
import v2x.core.driving.Reading;
import v2x.core.driving.Readings;
import v2x.core.frame.NodeChanges;
import v2x.core.frame.NodeReport;
import v2x.core.frame.Reception;
import v2x.core.frame.SentMessage;
import v2x.core.message.Packet;
import v2x.core.message.VehicleState;
import v2x.core.node.Truth;
import v2x.input.message.MessageJson;
import v2x.protocol.EmuMessage;
import v2x.protocol.NodeInput;

/** Every value differs from the others, so that two fields cannot be swapped unseen. */
class FastPathsTest {
    private static final VehicleState STATE = new VehicleState("main", "ramp", 1, 2, 3, 4, 5e-9, -6, 7);
    private static final List<SentMessage> SENT = List.of(new SentMessage("vehicle/ü/state", 8, -9, 10));

    static List<Object> plainMessages() {
        var reading = new Reading("a", "ramp", 1, 2, 3, 4);
        var truth = new Truth(
                STATE, new Truth.TickSums(11, 12, 13, 14, 15, 16), new Truth.Spacing("b", 17), null, false, true);
        var heard = new Reception("c", "state", 18, 19, Reception.Outcome.LOST, 20, 21, true, LossCause.HALF_DUPLEX);
        return List.of(
                new EmuMessage.Report(
                        30, List.of(new NodeReport(truth, List.of(heard), SENT, 22), NodeReport.VACANT), null),
                new EmuMessage.Step(
                        31,
                        List.of(
                                new NodeInput(new Readings(reading, List.of(reading)), null, null),
                                new NodeInput(Readings.NOTHING, null, null),
                                new NodeInput(null, null, null)),
                        SENT,
                        null,
                        List.of(),
                        NodeChanges.NONE,
                        null,
                        List.of()));
    }

    @ParameterizedTest
    @MethodSource("plainMessages")
    void aPlainStepOrReportComesBackWhole(Object message) throws IOException {
        assertThat(PlainRoundWriter.isPlain(message)).isTrue();
        assertThat(PackedReader.read(PackedWriter.write(message), message.getClass()))
                .usingRecursiveComparison()
                .isEqualTo(message);
    }

    @Test
    void aReportWithMoreInItTakesTheUsualPath() throws IOException {
        var node = new NodeReport(null, List.of(), SENT, 1, Map.of("x", 2.0), null, null);
        var report = new EmuMessage.Report(3, List.of(node), null);

        assertThat(PackedReader.read(PackedWriter.write(report), EmuMessage.Report.class))
                .isEqualTo(report);
    }

    @Test
    void aStateHasTheSameBytesOnBothPaths() {
        var packet = new Packet("v1", 8, 9, 0.09, STATE);

        assertThat(StateJson.write(packet)).isEqualTo(MessageJson.write(packet));
        assertThat(StateJson.read(MessageJson.write(packet))).isEqualTo(packet);
    }
}
