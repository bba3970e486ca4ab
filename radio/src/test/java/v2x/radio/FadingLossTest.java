package v2x.radio;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.BitSet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import v2x.core.scenario.LinkRoute;
import v2x.core.scenario.Network;
import v2x.core.scenario.Scenario;
import v2x.core.scenario.Timing;
import v2x.testing.Scenarios;

/** Links that carry ten messages a second. A set holds the numbers of the messages that one of them lost. */
class FadingLossTest {
    private static final String FADING = "{type: fading, mean: 10%, length: 500ms}";
    private static final String NETWORK = "network: {loss: " + FADING + "}";
    private static final int MANY = 100_000;
    private static final int FEW = 2000;

    @Test
    void itLosesItsMeanInRunsThatFollowFromTheSpellsLength() {
        BitSet lost = lost(NETWORK, "v1", "v2", "state", MANY);
        int runs = lost.cardinality() - lostAgain(lost, 1);

        assertThat((double) lost.cardinality() / MANY).isCloseTo(0.1, within(0.01));
        // A run ends with chance 0.9 (1 - exp(-100 ms / 450 ms)) = 1 / 5.58.
        assertThat((double) lost.cardinality() / runs).isCloseTo(5.58, within(0.5));
    }

    /** There are 1,800 spells or more, so the standard error is near 0.01. */
    @ParameterizedTest
    @CsvSource({"0.1, 0.5", "0.6, 2", "0.3, 0.05"})
    void aBadPairForgetsItsStateExponentially(double mean, double lengthS) {
        String keys = "network: {loss: {type: fading, mean: %s, length: %ss}}".formatted(mean, lengthS);
        BitSet lost = lost(keys, "v1", "v2", "state", MANY);

        for (int later : new int[] {1, 2, 5, 10, 50}) {
            assertThat((double) lostAgain(lost, later) / lost.cardinality())
                    .as("%d messages later", later)
                    .isCloseTo(mean + (1 - mean) * Math.exp(-0.1 * later / (lengthS * (1 - mean))), within(0.03));
        }
    }

    @Test
    void aPairIsAsLikelyBadAtTimeZeroAsLater() {
        Scenario scenario = scenario("network: {loss: {type: fading, mean: 30%, length: 1000s}}");
        Timing timing = Timing.of(scenario);
        int bad = 0;
        for (int pair = 0; pair < 10_000; pair++) {
            bad += loses(link(scenario, timing, "v1", "w" + pair, "state"), scenario, 0) ? 1 : 0;
        }
        assertThat(bad / 10_000.0).isCloseTo(0.3, within(0.02)); // four standard errors
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                NETWORK,
                "network: {links: [{from: *, loss: " + FADING + "}]}",
                "events: [{at: 0s, network: {loss: " + FADING + "}}]"
            })
    void everyKindAndBothDirectionsShareTheirFateAndNoOtherPairDoes(String keys) {
        BitSet lost = lost(keys, "v1", "v2", "state", FEW);

        assertThat(lost.isEmpty()).isFalse();
        assertThat(lost)
                .isEqualTo(lost(NETWORK, "v1", "v2", "state", FEW))
                .isEqualTo(lost(keys, "v1", "v2", "trajectory", FEW))
                .isEqualTo(lost(keys, "v2", "v1", "state", FEW))
                .isNotEqualTo(lost(keys, "v1", "v3", "state", FEW))
                .isNotEqualTo(lost("seed: 2\n" + keys, "v1", "v2", "state", FEW));
    }

    @Test
    void theStateDependsOnTheSendTimeAloneAndNotOnTheTickOrEarlierMessages() {
        BitSet lost = lost(NETWORK, "v1", "v2", "state", FEW);
        Scenario finer = scenario("tick: 1ms\n" + NETWORK);
        var link = link(finer, Timing.of(finer), "v1", "v2", "state");

        for (int message = 500; message < FEW; message += 7) {
            assertThat(loses(link, finer, 100L * message)).isEqualTo(lost.get(message));
        }
    }

    @Test
    void resendingAStateAsAnotherKindGainsNothingWhereUnderBurstsItDoes() {
        assertThat(shareSavedByResending(NETWORK)).isZero();
        // The copy has a chain of its own, which is good nine tenths of the time.
        assertThat(shareSavedByResending("network: {loss: {type: burst, mean: 10%, length: 5}}"))
                .isCloseTo(0.9, within(0.03));
    }

    private static double shareSavedByResending(String keys) {
        BitSet states = lost(keys, "v1", "v2", "state", MANY);
        int lost = states.cardinality();
        states.andNot(lost(keys, "v1", "v2", "broadcast", MANY));
        return (double) states.cardinality() / lost;
    }

    /** How many lost messages are followed, so many messages later, by another. */
    private static int lostAgain(BitSet lost, int later) {
        return (int) lost.stream().filter(message -> lost.get(message + later)).count();
    }

    private static BitSet lost(String keys, String sender, String receiver, String kind, int messages) {
        Scenario scenario = scenario(keys);
        var link = link(scenario, Timing.of(scenario), sender, receiver, kind);
        var lost = new BitSet();
        for (int message = 0; message < messages; message++) {
            lost.set(message, loses(link, scenario, 10L * message));
        }
        return lost;
    }

    private static RadioLink link(Scenario scenario, Timing timing, String sender, String receiver, String kind) {
        var direct = new LinkRoute(Network.DIRECT, null, scenario.network().settings());
        return new RadioLink(scenario, timing, sender, receiver, kind, direct);
    }

    private static boolean loses(RadioLink link, Scenario scenario, long tick) {
        return link.delayNanos(tick, 0, NodePositions.UNKNOWN, scenario.events()) == RadioReceiver.LOST;
    }

    private static Scenario scenario(String keys) {
        return Scenarios.of("duration: 10000s\nplatoon: {size: 3, speed: 20, gap: 20m}\n" + keys);
    }
}
