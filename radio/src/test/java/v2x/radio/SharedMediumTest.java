package v2x.radio;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import v2x.core.channel.Dice;
import v2x.core.channel.NodePosition;
import v2x.core.channel.RadioModel;
import v2x.core.config.TypeName;
import v2x.core.driving.ControlLaw;
import v2x.core.driving.Controller;
import v2x.core.frame.Reception;
import v2x.core.message.Packet;
import v2x.core.node.Briefing;
import v2x.core.scenario.Scenario;
import v2x.core.scenario.Timing;
import v2x.core.scenario.VehicleSpec;
import v2x.input.config.TypeCatalogue;
import v2x.input.scenario.LocalFiles;
import v2x.input.scenario.ScenarioReader;
import v2x.network.transport.RunFailure;

class SharedMediumTest {
    private static final List<NodePosition> NODES = List.of(at("a", 0), at("b", 10), at("c", 20));
    private static final List<String> TOPICS = List.of("vehicle/a/state", "vehicle/b/state");

    @TypeName(value = "scripted", doc = "does as a test says")
    record Scripted(RadioModel.Medium medium) implements RadioModel {
        @Override
        public Medium open(Dice dice) {
            return medium;
        }
    }

    @TypeName(value = "parked", doc = "stands")
    public record Parked() implements ControlLaw {
        @Override
        public Controller start(VehicleSpec vehicle, Briefing briefing) {
            return now -> 0;
        }
    }

    private static NodePosition at(String id, double positionM) {
        return new NodePosition(id, true, true, positionM, positionM, 0);
    }

    private static Scenario scenario(String more) {
        return new ScenarioReader(TypeCatalogue.installed().with(List.of(Parked.class)))
                .read(
                        "test.yaml",
                        "duration: 3s\ndefaults: {controller: parked}\nvehicles: [{id: a, position: 10m}, {id: b}]\n"
                                + more,
                        new LocalFiles(Path.of("")),
                        List.of());
    }

    /** Both a and b subscribe to everything, and c to nothing. */
    private static List<Map<String, Long>> transmit(String more, long tick, RadioModel.Medium medium) {
        Scenario scenario = scenario(more);
        return new SharedMedium(new Scripted(medium), scenario, Timing.of(scenario))
                .transmit(tick, NODES, TOPICS, topic -> List.of("a", "b"));
    }

    @Test
    void onlySubscribersOtherThanTheSenderGetAVerdictAndWhatIsNotDeliveredIsLost() {
        List<Map<String, Long>> verdicts = transmit(
                "",
                0,
                border ->
                        border.nodes().forEach(node -> border.messages().get(0).deliver(node, Duration.ofMillis(2))));

        assertThat(verdicts).containsExactly(Map.of("b", 2_000_000L), Map.of("a", RadioReceiver.LOST));
    }

    @Test
    void aRadioThatIsSwitchedOffDoesNotLoadTheMedium() {
        var senders = new ArrayList<String>();
        for (long tick : new long[] {90, 100, 200}) {
            transmit(
                    "events: [{at: 1s, for: 1s, vehicle: a, radio: off}]",
                    tick,
                    border -> border.messages()
                            .forEach(message -> senders.add(message.sender().id() + "@" + border.timeS())));
        }

        assertThat(senders).containsExactly("a@0.9", "b@0.9", "b@1.0", "a@2.0", "b@2.0");
    }

    @Test
    void aNegativeDelayEndsTheRunAndNamesTheRadio() {
        assertThatThrownBy(() -> transmit(
                        "", 50, border -> border.messages().get(0).deliver(NODES.get(1), Duration.ofMillis(-1))))
                .isInstanceOf(RunFailure.class)
                .hasMessageStartingWith("at 0.5 s the radio scripted failed: a delay must lie between zero and a day");
    }

    private static Reception received(String more, long mediumNanos) {
        Scenario scenario = scenario(more);
        var receiver = new RadioReceiver("b", scenario, Timing.of(scenario), List.of());
        var packet = new Packet("a", 0, 0, 0, scenario.vehicles().get(0).startState(scenario.road()));
        receiver.offer(TOPICS.get(0), packet, NodePositions.UNKNOWN, mediumNanos, 0);
        return receiver.receptions(0).get(0);
    }

    @Test
    void aLinkAddsItsOwnDelayAndLossToTheMediums() {
        assertThat(received("network: {delay: 30ms}", 5_000_000).delayNanos()).isEqualTo(35_000_000);
        assertThat(received("network: {loss: 100%}", 5_000_000).outcome()).isEqualTo(Reception.Outcome.LOST);
        assertThat(received("", RadioReceiver.LOST).outcome()).isEqualTo(Reception.Outcome.LOST);
    }

    @Test
    void underDropOnlyTheMediumLosesNothing() {
        Reception reception = received("network: {delay: 30ms, drop_only: true}", RadioReceiver.LOST);

        assertThat(reception.outcome()).isEqualTo(Reception.Outcome.IN_FLIGHT);
        assertThat(reception.delayNanos()).isEqualTo(30_000_000);
    }
}
