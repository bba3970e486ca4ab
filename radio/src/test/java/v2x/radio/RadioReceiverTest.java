package v2x.radio;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import v2x.core.channel.NodePosition;
import v2x.core.frame.Reception;
import v2x.core.message.Packet;
import v2x.core.message.Topics;
import v2x.core.message.VehicleState;
import v2x.core.scenario.Scenario;
import v2x.core.scenario.Timing;
import v2x.testing.Scenarios;

/** Three vehicles 25 m apart at 20 m/s, each sending ten states a second for 20 s. A tick is 10 ms. */
class RadioReceiverTest {
    private static final String THREE = "duration: 20s\nplatoon: {size: 3, speed: 20, gap: 20.5m}\n";

    /** All that a receiver reports of one sender. */
    private static List<Reception> receptions(String keys, String sender, String receiver) {
        Scenario scenario = Scenarios.of(THREE + keys);
        var radio = new RadioReceiver(receiver, scenario, Timing.of(scenario), scenario.timeline());
        var reported = new ArrayList<Reception>();
        VehicleState state = scenario.roster().get(0).state();
        for (long tick = 0; tick < 2000; tick++) {
            if (tick % 10 == 0) {
                double timeS = (double) tick / 100;
                reported.addAll(radio.receptions(tick));
                radio.offer(
                        Topics.ofVehicle(sender, Topics.STATE),
                        new Packet(sender, tick / 10, tick, timeS, state),
                        positions(scenario, timeS),
                        0);
            }
            radio.deliver(tick, (topic, packet) -> {});
        }
        reported.addAll(radio.receptions(2000));
        return reported;
    }

    private static NodePositions positions(Scenario scenario, double timeS) {
        return new NodePositions(scenario.vehicles().stream()
                .map(vehicle -> {
                    double atM = vehicle.positionM() + vehicle.speedMps() * timeS;
                    return new NodePosition(vehicle.id(), true, true, atM, atM, 0);
                })
                .toList());
    }

    private static List<Double> sentS(String keys, String sender, String receiver, Reception.Outcome outcome) {
        return receptions(keys, sender, receiver).stream()
                .filter(reception -> reception.outcome() == outcome)
                .map(reception -> (double) reception.sentTick() / 100)
                .toList();
    }

    private static List<Double> lostS(String keys, String sender, String receiver) {
        return sentS(keys, sender, receiver, Reception.Outcome.LOST);
    }

    private static List<Double> deliveredS(String keys) {
        return sentS(keys, "v1", "v2", Reception.Outcome.DELIVERED);
    }

    @Test
    void aMessageLostAtTwentyPercentIsAlsoLostAtThirty() {
        assertThat(lostS("network: {loss: 20%}", "v1", "v2"))
                .isNotEmpty()
                .isSubsetOf(lostS("network: {loss: 30%}", "v1", "v2"));
    }

    @Test
    void aFaultOnOneLinkChangesNoOtherDecisionAndABurstChainRunsOnBeneathAnEvent() {
        String plain = "network: {loss: {type: burst, mean: 30%}, delay: {type: gamma, mean: 40ms}}\n";
        String faulty = plain + "events: [{at: 5s, for: 2s, from: v1, to: *, network: {loss: 100%}}]";

        assertThat(lostS(faulty, "v2", "v3")).isEqualTo(lostS(plain, "v2", "v3"));
        assertThat(deliveredS(faulty))
                .isEqualTo(deliveredS(plain).stream()
                        .filter(atS -> atS < 5 || atS >= 7)
                        .toList());
    }

    @Test
    void aDeadRadioNeitherSendsNorHears() {
        String dead = "events: [{at: 5s, vehicle: v2, radio: off}, {at: 6s, vehicle: v2, radio: on}]";

        assertThat(lostS(dead, "v1", "v2")).hasSize(10).startsWith(5.0).isEqualTo(lostS(dead, "v2", "v3"));
    }

    @Test
    void aJammerDeafensEachVehicleWhileItPasses() {
        assertThat(lostS("events: [{at: 0s, stretch: {from: 100m, to: 120m}, network: {loss: 100%}}]", "v1", "v2"))
                .hasSize(10)
                .startsWith(6.3);
    }

    @Test
    void aMessageIsReportedInFlightOnceAndDeliveredAtTheFirstTickAfterItsDelay() {
        assertThat(receptions("network: {delay: 251ms}", "v1", "v2"))
                .filteredOn(reception -> reception.seq() == 0)
                .extracting(Reception::outcome, Reception::tick, Reception::first)
                .containsExactly(
                        tuple(Reception.Outcome.IN_FLIGHT, 10L, true), tuple(Reception.Outcome.DELIVERED, 26L, false));
    }

    @Test
    void aMessageOvertakesThoseThatWereHeldLonger() {
        assertThat(deliveredS("events: [{at: 0s, for: 100ms, network: {delay: 250ms}}]"))
                .startsWith(0.1, 0.2, 0.0, 0.3);
    }

    @Test
    void aListedDropLosesThatMessageAloneAndDropOnlyLosesNoOther() {
        assertThat(lostS("network: {loss: 90%, drop_only: true, drop: [{from: v1, to: v2, at: 1.2s}]}", "v1", "v2"))
                .containsExactly(1.2);
    }

    @Test
    void aNodeDoesNotHearItself() {
        assertThat(receptions("", "v1", "v1")).isEmpty();
    }

    @Test
    void aDelayedMessageCountsAgainstTheLimitUntilItArrives() {
        assertThat(deliveredS("network: {netem: delay 350ms limit 3}")).startsWith(0.0, 0.1, 0.2, 0.4, 0.5, 0.6, 0.8);
        assertThat(lostS("network: {delay: 300ms, limit: 3}", "v1", "v2")).isEmpty();
        assertThat(lostS("network: {delay: 350ms, queue: 3}", "v1", "v2")).isEmpty();
    }

    @Test
    void aCopyTakesAPlaceAndALostMessageNone() {
        assertThat(deliveredS("network: {delay: 250ms, duplicate: 100%, limit: 3}"))
                .startsWith(0.0, 0.0, 0.1, 0.3, 0.3, 0.4);
        assertThat(deliveredS("network: {delay: 150ms, loss: {type: periodic, one_in: 2}, limit: 1}"))
                .startsWith(0.0, 0.2, 0.4);
    }

    /** Sending takes 100 ms, so each message holds the one place for 250 ms. */
    @Test
    void withARateTheLimitCountsBothSendingAndDelay() {
        assertThat(deliveredS("network: {netem: rate 16kbit delay 150ms limit 1}"))
                .startsWith(0.0, 0.3, 0.6);
    }

    @Test
    void aNewNetemLineReplacesTheOldOneWholeAndLeavesOtherKeys() {
        String old = THREE + "network: {netem: delay 80ms 9ms loss 5% limit 7 rate 1mbit, duplicate: 2%}";

        assertThat(Scenarios.of(old, "network.netem=loss 9%; network.netem=delay 30ms")
                        .network())
                .isEqualTo(Scenarios.of(THREE + "network: {delay: 30ms, duplicate: 2%}")
                        .network());
    }
}
