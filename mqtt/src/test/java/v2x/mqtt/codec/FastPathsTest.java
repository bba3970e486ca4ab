package v2x.mqtt.codec;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import v2x.core.channel.LossCause;
import v2x.core.driving.Reading;
import v2x.core.driving.Readings;
import v2x.core.frame.Gap;
import v2x.core.frame.NodeChanges;
import v2x.core.frame.NodeReport;
import v2x.core.frame.Reception;
import v2x.core.frame.SentMessage;
import v2x.core.message.Order;
import v2x.core.message.Packet;
import v2x.core.message.Payload;
import v2x.core.message.Sighting;
import v2x.core.message.VehicleState;
import v2x.core.node.Truth;
import v2x.core.topology.Row;
import v2x.core.topology.Topology;
import v2x.input.message.MessageJson;
import v2x.protocol.CrossHostRouting;
import v2x.protocol.EmuMessage;
import v2x.protocol.JoinedReports;
import v2x.protocol.NodeInput;
import v2x.protocol.RoutedMessage;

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
                                30, List.of(new NodeReport(truth, List.of(heard), SENT, 22), NodeReport.VACANT), null)
                        .withCrossHost(List.of(new RoutedMessage(24, SENT.get(0)))),
                new EmuMessage.Step(
                        31,
                        List.of(
                                new NodeInput(new Readings(reading, List.of(reading)), null, null),
                                new NodeInput(Readings.NOTHING, null, null),
                                new NodeInput(null, null, null)),
                        new CrossHostRouting(List.of(new RoutedMessage(23, SENT.get(0))), List.of()),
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
    void aFrameOfRelayedReportsComesBackBySlot() throws IOException {
        var sent = (EmuMessage.Report) plainMessages().get(0);
        var relayed = (EmuMessage.Report) PackedReader.read(PackedWriter.write(sent), EmuMessage.Report.class);
        var joined = new JoinedReports(
                4,
                List.of(new JoinedReports.HostPart(new int[] {3, 1}, relayed.nodes())),
                List.of(new JoinedReports.Entered(1, STATE)));
        var frame = new EmuMessage.Frame(
                5, joined, Arrays.asList(null, new Gap(1, 2), null, null), List.of(), NodeChanges.NONE, List.of());

        var back = (EmuMessage.Frame) PackedReader.read(PackedWriter.write(frame), EmuMessage.Frame.class);

        assertThat(back.nodes())
                .containsExactly(
                        NodeReport.VACANT,
                        NodeReport.VACANT.entering(STATE),
                        NodeReport.VACANT,
                        sent.nodes().get(0));
        assertThat(back.gaps()).isEqualTo(frame.gaps());
    }

    static List<Payload> templatedPayloads() {
        var row = new Row(
                new Topology.Member("a", "b"),
                List.of(new Row.Neighbour("c", "d", 2), new Row.Neighbour("e", "f", -3)));
        return List.of(
                STATE,
                Order.NONE,
                new Order(4, row, List.of(new Sighting("g", 5, STATE), new Sighting("h", 6, STATE.movedTo(10)))));
    }

    @ParameterizedTest
    @MethodSource("templatedPayloads")
    void aStateOrAnOrderHasTheSameBytesOnBothPaths(Payload payload) {
        var packet = new Packet("v1", 8, 9, 0.09, payload);
        byte[] bytes = MessageJson.write(packet);

        assertThat(RadioTemplates.write(packet)).isEqualTo(bytes);
        assertThat(RadioTemplates.read(bytes, payload.getClass())).isEqualTo(packet);
    }

    @ParameterizedTest
    @MethodSource("templatedPayloads")
    void whatATemplateMakesOfDamagedTextIsWhatTheParserMakesOfIt(Payload payload) throws IOException {
        byte[] bytes = MessageJson.write(new Packet("v1", 8, 9, 0.09, payload));
        for (int at = 0; at < bytes.length; at++) {
            assertThat(RadioTemplates.read(Arrays.copyOf(bytes, at), payload.getClass()))
                    .isNull();
            for (char other : "0-,\"]}E".toCharArray()) {
                byte[] damaged = bytes.clone();
                damaged[at] = (byte) other;
                Packet read = RadioTemplates.read(damaged, payload.getClass());
                if (read != null) {
                    assertThat(read).isEqualTo(MessageJson.readPacket(damaged, payload.getClass()));
                }
            }
        }
    }

    @Test
    void anOrderWithAnOptionalFieldTakesTheUsualPath() {
        var row = new Row(null, List.of(new Row.Neighbour("c", "d", 2, 1.5)));
        var packet = new Packet("rsu", 8, 9, 0.09, new Order(1, row, List.of()));

        assertThat(RadioTemplates.write(packet)).isNull();
        assertThat(RadioTemplates.read(MessageJson.write(packet), Order.class)).isNull();
    }
}
