package v2x.emulator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.DoubleSummaryStatistics;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import v2x.testing.Results;

/** The channel in whole runs: what flows where, and how the results count it. */
class ChannelTest extends RunTest {
    private static final String ROUGH = "network.loss=30%; network.delay=50ms; network.jitter=40ms";

    private static Set<String> lost(Results run, String sender, String receiver) {
        return run.table("messages.csv").stream()
                .filter(row -> row.text("sender").equals(sender)
                        && row.text("receiver").equals(receiver)
                        && row.text("outcome").equals("lost"))
                .map(row -> row.text("seq"))
                .collect(Collectors.toSet());
    }

    /** Four standard deviations of a binomial share. */
    private static double samplingError(double share, double trials) {
        return 4 * Math.sqrt(share * (1 - share) / trials);
    }

    @Test
    void everyLinkLosesItsShareAndTwoLinksLoseIndependently() {
        Results run = withMessages("mlt-merge", ROUGH);

        assertThat(run.table("links.csv"))
                .hasSize(45)
                .allSatisfy(link -> assertThat(link.number("lost") / link.number("offered"))
                        .isCloseTo(0.3, within(samplingError(0.3, link.number("offered")))));
        double offered = run.figure("/messages/offered");
        assertThat(run.figure("/messages/lost") / offered).isCloseTo(0.3, within(samplingError(0.3, offered)));
        Set<String> both = new HashSet<>(lost(run, "m5", "r2"));
        both.retainAll(lost(run, "m5", "m6"));
        assertThat(both.size() / 800.0).isCloseTo(0.09, within(samplingError(0.09, 800)));
    }

    @ParameterizedTest
    @CsvSource({"50, 40, 10, 90, 50", "10, 50, 0, 60, 18"}) // cut at zero, the mean is 60² / (2 × 100)
    void delaysFillTheirBoundsAndAreNeverNegative(
            int delayMs, int jitterMs, double leastMs, double mostMs, double meanMs) {
        Results run = withMessages("mlt-merge", " network.delay=" + delayMs + "ms; network.jitter=" + jitterMs + "ms");

        DoubleSummaryStatistics delays = run.table("messages.csv").stream()
                .mapToDouble(row -> row.number("delay_ms"))
                .summaryStatistics();
        assertThat(delays.getMin()).isBetween(leastMs, leastMs + 0.1);
        assertThat(delays.getMax()).isBetween(mostMs - 0.1, mostMs);
        assertThat(delays.getAverage()).isCloseTo(meanMs, within(0.6));
        assertThat(run.table("links.csv").get(0).number("p99_delay_ms")).isBetween(mostMs - 3, mostMs);
    }

    @Test
    void everyOfferedMessageHasOneOutcome() {
        Results run = withMessages("mlt-merge-extreme", "network.loss=10%; network.delay=450ms; network.jitter=300ms");

        Map<String, Long> outcomes = run.table("messages.csv").stream()
                .collect(Collectors.groupingBy(row -> row.text("outcome"), Collectors.counting()));
        assertThat(outcomes).containsOnlyKeys("delivered", "lost", "in_flight");
        outcomes.forEach((outcome, count) ->
                assertThat(run.figure("/messages/" + outcome)).isEqualTo(count.doubleValue()));
        assertThat(run.figure("/messages/sent")).isEqualTo(4 * 400 + 4 * 40);
        assertThat(run.figure("/messages/offered")).isEqualTo((5 + 4) * 400 + 4 * 40);
    }

    @Test
    void theAgeOfInformationIsTheDelayPlusTheWaitForTheNextBeacon() {
        Results.Line link = local("mlt-merge-extreme", "network.delay=30ms")
                .table("links.csv")
                .get(0);

        assertThat(link.number("max_age_ms")).isEqualTo(130);
        assertThat(link.number("mean_age_ms")).isCloseTo(80, within(0.1));
    }

    @Test
    void theSeedAloneDecidesTheDigestAndTheSavedScenarioRepeatsIt() {
        Results first = local("mlt-merge-extreme", ROUGH, "seed=7");
        Results again = local(first.folder().resolve("scenario.yaml").toString());

        assertThat(again.digest()).isEqualTo(first.digest());
        assertThat(again.text("scenario.yaml")).isEqualTo(first.text("scenario.yaml"));
        assertThat(local("mlt-merge-extreme", ROUGH, "seed=8").digest()).isNotEqualTo(first.digest());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "predecessor | a>b b>c c>d",
                "predecessor-leader | a>b a>c a>d b>c c>d",
                "bidirectional | a>b b>a b>c c>b c>d d>c",
                "all | a>b a>c a>d b>a b>c b>d c>a c>b c>d d>a d>b d>c",
                "{ahead: 2, behind: 1} | a>b a>c b>a b>c b>d c>b c>d d>c",
                "{listens: {b: [d], d: [a, c]}} | a>d c>d d>b"
            })
    void messagesFlowAlongTheTopologyAndNowhereElse(String topology, String links) {
        String scenario = file("four.yaml", """
                duration: 1s
                topology: %s
                vehicles: [{id: a, position: 90}, {id: b, position: 60}, {id: c, position: 30}, {id: d}]
                """.formatted(topology));

        assertThat(local(scenario).links("state")).containsExactly(links.split(" "));
    }

    @ParameterizedTest
    @ValueSource(strings = {"[]", "[{type: sequencer,reorder: true}]"})
    void subscriptionsFollowTheOrderWhenOneVehiclePassesAnother(String rsus) {
        String scenario = file("pass.yaml", """
                duration: 10s
                road: on-ramp
                vehicles: [{id: slow, position: 44.5m, speed: 10}, {id: fast, lane: ramp, speed: 20}]
                rsus: %s
                """.formatted(rsus));

        Map<String, Double> offered = local(scenario).table("links.csv").stream()
                .collect(Collectors.toMap(
                        row -> row.text("sender") + ">" + row.text("receiver"), row -> row.number("offered")));

        // They draw level at 4.45 s. The conductor says so at 4.5 s, the RSU at 5 s, and the change is made a round
        // later.
        assertThat(offered.get("slow>fast")).isEqualTo(rsus.equals("[]") ? 47 : 52);
        assertThat(offered.get("slow>fast") + offered.get("fast>slow")).isEqualTo(100);
    }
}
