package v2x.radio;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import v2x.core.channel.LossCause;
import v2x.core.channel.NodePosition;
import v2x.core.channel.RadioModel;
import v2x.core.config.TypeName;
import v2x.core.driving.ControlLaw;
import v2x.core.driving.Controller;
import v2x.core.frame.Reception;
import v2x.core.frame.Reception.Outcome;
import v2x.core.frame.SentMessage;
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
    private static final String FROM_A = "vehicle/a/state";
    private static final String FROM_B = "vehicle/b/state";
    private static final List<SentMessage> SENT = List.of(new SentMessage(FROM_A, 7, 0), new SentMessage(FROM_B, 8, 0));
    private static final Duration TWO_MS = Duration.ofMillis(2);

    @TypeName(value = "scripted", doc = "does as a test says")
    record Scripted(RadioModel.Medium medium) implements RadioModel {
        @Override
        public Medium open(RadioSetup setup) {
            return medium;
        }
    }

    @TypeName(value = "silent", doc = "delivers nothing")
    public record Silent() implements RadioModel {
        @Override
        public Medium open(RadioSetup setup) {
            return border -> {};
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
        return new ScenarioReader(TypeCatalogue.installed().with(List.of(Parked.class, Silent.class)))
                .read(
                        "test.yaml",
                        "duration: 3s\ndefaults: {controller: parked}\nvehicles: [{id: a, position: 10m}, {id: b}]\n"
                                + more,
                        new LocalFiles(Path.of("")),
                        List.of());
    }

    private static SharedMedium shared(String more, RadioModel.Medium medium) {
        Scenario scenario = scenario(more);
        return new SharedMedium(new Scripted(medium), scenario, Timing.of(scenario));
    }

    /** Both a and b subscribe to everything, and c to nothing. */
    private static List<RadioVerdict> transmit(String more, long tick, RadioModel.Medium medium) {
        return shared(more, medium).transmit(tick, NODES, SENT, topic -> List.of("a", "b"));
    }

    @Test
    void onlySubscribersOtherThanTheSenderGetAVerdictAndWhatIsNotDeliveredIsLost() {
        List<RadioVerdict> verdicts = transmit(
                "",
                0,
                border -> border.stations()
                        .forEach(node -> border.messages().get(0).deliver(node, TWO_MS)));

        assertThat(verdicts)
                .containsExactly(
                        new RadioVerdict("b", FROM_A, 7, 2_000_000, null),
                        new RadioVerdict("a", FROM_B, 8, 0, LossCause.COLLISION));
    }

    @Test
    void aDeferredMessageGetsItsFirstVerdictAtALaterBorder() {
        var held = new ArrayList<RadioModel.RadioMessage>();
        SharedMedium shared = shared("", border -> {
            for (RadioModel.RadioMessage message : held) {
                message.lose(NODES.get(1), LossCause.RANGE, TWO_MS);
                message.deliver(NODES.get(1), TWO_MS);
            }
            border.messages().forEach(RadioModel.RadioMessage::defer);
            held.addAll(border.messages());
        });

        assertThat(shared.transmit(0, NODES, SENT, topic -> List.of("b"))).isEmpty();
        assertThat(shared.transmit(10, NODES, List.of(), topic -> List.of()))
                .containsExactly(new RadioVerdict("b", FROM_A, 7, 2_000_000, LossCause.RANGE));
    }

    @Test
    void aRadioThatIsSwitchedOffDoesNotLoadTheMedium() {
        var senders = new ArrayList<String>();
        for (long tick : new long[] {90, 100, 200}) {
            transmit(
                    "events: [{at: 1s, for: 1s, vehicle: a, radio: off}]",
                    tick,
                    border -> border.messages()
                            .forEach(message -> senders.add(
                                    message.sender().id() + "@" + border.time().toMillis())));
        }

        assertThat(senders).containsExactly("a@900", "b@900", "b@1000", "a@2000", "b@2000");
    }

    @Test
    void aVehicleOffTheRoadIsNoStationAndItsMessagesPassUntouched() {
        List<NodePosition> nodes = List.of(new NodePosition("a", true, false, 0, 0, 0), at("b", 10));

        List<RadioVerdict> verdicts = shared(
                        "", border -> assertThat(border.stations()).containsExactly(nodes.get(1)))
                .transmit(0, nodes, SENT, topic -> List.of("a", "b"));

        assertThat(verdicts)
                .containsExactly(new RadioVerdict("b", FROM_A, 7, 0, null), new RadioVerdict("a", FROM_B, 8, 0, null));
    }

    @Test
    void aNegativeDelayEndsTheRunAndNamesTheRadio() {
        assertThatThrownBy(() -> transmit(
                        "", 50, border -> border.messages().get(0).deliver(NODES.get(1), Duration.ofMillis(-1))))
                .isInstanceOf(RunFailure.class)
                .hasMessageStartingWith("at 0.5 s the radio scripted failed: a delay must lie between zero and a day");
    }

    @Test
    void aRateOrABackgroundThatTheRadioCannotHaveIsRefused() {
        assertThatThrownBy(() -> scenario("network: {radio: {type: silent}, rate: 1Mbit/s}"))
                .hasMessageContaining("network.rate limits each link alone");
        assertThatThrownBy(() -> scenario("events: [{at: 1s, background_per_km: 50}]"))
                .hasMessageContaining("needs a radio with background stations");
    }

    /** What b reports of a message of tick 0 over three rounds of 100 ms, if the verdict comes at the start of one. */
    private static List<Reception> received(String keys, int round, @Nullable LossCause cause) {
        Scenario scenario = scenario("network: {radio: {type: silent}, " + keys + "}");
        var receiver = new RadioReceiver("b", scenario, Timing.of(scenario), List.of());
        var packet = new Packet("a", 0, 0, 0, scenario.vehicles().get(0).startState(scenario.road()));
        var reported = new ArrayList<Reception>();
        receiver.offer(FROM_A, packet, NodePositions.UNKNOWN, 0);
        for (long tick = 0; tick < 30; tick++) {
            if (tick == 10L * round) {
                receiver.settle(new RadioVerdict("b", FROM_A, 0, 5_000_000, cause));
            }
            receiver.deliver(tick, (topic, heard) -> {});
            if (tick % 10 == 9) {
                reported.addAll(receiver.receptions(tick + 1));
            }
        }
        return reported;
    }

    private static Reception reception(
            Outcome outcome, long tick, long delayNanos, boolean first, @Nullable LossCause cause) {
        return new Reception("a", "state", 0, 0, outcome, tick, delayNanos, first, cause);
    }

    @Test
    void aLinkAddsItsOwnDelayToTheMediums() {
        assertThat(received("delay: 30ms", 0, null))
                .containsExactly(reception(Outcome.DELIVERED, 4, 35_000_000, true, null));
    }

    @Test
    void theMediumsCauseComesBeforeTheLinks() {
        assertThat(received("loss: 100%", 0, null))
                .containsExactly(reception(Outcome.LOST, 0, 0, true, LossCause.LINK));
        assertThat(received("loss: 100%", 0, LossCause.RANGE))
                .containsExactly(reception(Outcome.LOST, 0, 0, true, LossCause.RANGE));
    }

    @Test
    void aLateFrameIsOfferedOnceAndArrivesNoSoonerThanTheRoundThatSettlesIt() {
        Reception waiting = reception(Outcome.IN_FLIGHT, 10, Reception.UNDECIDED, true, null);

        assertThat(received("", 2, null))
                .containsExactly(waiting, reception(Outcome.DELIVERED, 20, 5_000_000, false, null));
        assertThat(received("", 2, LossCause.QUEUE))
                .containsExactly(waiting, reception(Outcome.LOST, 20, 0, false, LossCause.QUEUE));
    }

    @Test
    void underDropOnlyTheQueueAloneLoses() {
        assertThat(received("drop_only: true", 0, LossCause.COLLISION))
                .containsExactly(reception(Outcome.DELIVERED, 1, 5_000_000, true, null));
        assertThat(received("drop_only: true", 0, LossCause.QUEUE))
                .containsExactly(reception(Outcome.LOST, 0, 0, true, LossCause.QUEUE));
    }
}
