package v2x.emulator;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.node.IntNode;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import v2x.core.config.Key;
import v2x.core.config.TypeName;
import v2x.core.driving.ControlLaw;
import v2x.core.driving.Controller;
import v2x.core.driving.Situation;
import v2x.core.external.Outgoing;
import v2x.core.message.Topics;
import v2x.core.message.Unicast;
import v2x.core.node.Briefing;
import v2x.core.scenario.Scenario;
import v2x.core.scenario.VehicleSpec;
import v2x.core.topology.Row;
import v2x.input.config.TypeCatalogue;
import v2x.input.scenario.LocalFiles;
import v2x.input.scenario.ScenarioReader;
import v2x.monitor.metrics.Summary;
import v2x.results.metrics.LoopTimes;
import v2x.testing.Results;
import v2x.testing.Results.Line;
import v2x.testing.Scenarios;

/** Cellular networks and edge servers, in whole runs. */
class CellularTest extends RunTest {
    private static final String SEQUENCER = """
            duration: 5s
            platoon: {size: 3, speed: 20, controller: ploeg}
            network: {delay: 3ms}
            networks: {cell: {uplink: {delay: 20ms}, downlink: {delay: 15ms}}}
            rsus: [{id: edge, type: sequencer, via: cell}]
            """;

    private static final String REMOTE = """
            duration: 3s
            topology: predecessor-leader
            platoon: {size: 3, speed: 20, gap: 5m, controller: remote}
            networks: {cell: {}}
            rsus: [{id: edge, type: remote-control, via: cell}]
            events: [{at: 1s, vehicle: v1, brake: 4}]
            """;

    private static final TypeCatalogue WITH_TALKER = Scenarios.CATALOGUE.with(List.of(Talker.class));

    private Results run(String yaml, String... overrides) {
        return local(Scenarios.of(yaml, overrides), true);
    }

    private static Line link(Results run, String sender, String receiver) {
        List<Line> links = run.table("links.csv").stream()
                .filter(link -> link.text("sender").equals(sender)
                        && link.text("receiver").equals(receiver))
                .toList();
        assertThat(links).hasSize(1);
        return links.get(0);
    }

    private static void assertLink(Results run, String sender, String receiver, String network, double delayMs) {
        assertThat(link(run, sender, receiver).text("network")).isEqualTo(network);
        assertThat(link(run, sender, receiver).number("mean_delay_ms")).isEqualTo(delayMs);
    }

    @Test
    void anEdgeServerHearsOverTheUplinkAndAnswersOverTheDownlinkAfterItsComputeTime() {
        Results run = run(SEQUENCER, "rsus.edge.compute=40ms");

        assertLink(run, "v1", "v2", "direct", 3);
        assertLink(run, "v1", "edge", "cell", 20);
        assertLink(run, "edge", "v2", "cell", 15);
        // What it decides at 1 s rests on what it had by 0.99 s.
        assertThat(run.text("messages_sent.csv")).contains("1.03,edge,rsu/edge/via/cell/to/v2/order");
    }

    @ParameterizedTest
    @CsvSource({"20, 10, 15, 50", "20, 10, 90, 120", "30, 40, 20, 90", "130, 0, 0, 140"})
    void theLoopTakesUplinkComputeAndDownlinkEachRoundedUpToATick(int upMs, int computeMs, int downMs, double loopMs) {
        Summary run = remote(
                "networks.cell.uplink.delay=" + upMs + "ms",
                "rsus.edge.compute=" + computeMs + "ms",
                "networks.cell.downlink.delay=" + downMs + "ms");

        assertThat(LoopTimes.NAMES)
                .allSatisfy(name -> assertThat(run.metrics())
                        .extractingByKey(name)
                        .extracting(Summary.FigureValues::value)
                        .isEqualTo(loopMs));
    }

    @Test
    void aServerAnswersInEveryTickAlsoWhereASecondIsNoWholeNumberOfTicks() {
        Summary run = remote("tick=30ms", "events=[]", "networks.cell.uplink.delay=60ms", "network.radio=its-g5");

        assertThat(run.metrics())
                .extractingByKey(LoopTimes.MEAN)
                .extracting(Summary.FigureValues::value)
                .isEqualTo(60.0 + 30);
    }

    @Test
    void aFlagTakesAListWithQuotesAsTheFileDoes() {
        Scenario scenario =
                Scenarios.of(SEQUENCER, "network.links=[{loss: 1%}]", "network.links.1.from=['v1', \"e*\"]");

        assertThat(scenario.network().links().get(0).from()).isEqualTo("v1, e*");
    }

    @Test
    void aFlagGivesTheBackhaulWhatTcPrints() {
        Scenario scenario = Scenarios.of(
                SEQUENCER,
                "rsus=[{id: a, type: sequencer}, {id: b, type: sequencer}]",
                "backhaul.netem=qdisc netem 8001: root refcnt 2 limit 50 delay 5ms");

        assertThat(requireNonNull(scenario.backhaul()).limit()).isEqualTo(50);
    }

    private static Summary remote(String... overrides) {
        return inMemory(Scenarios.of(REMOTE, overrides), frame -> {});
    }

    @Test
    void aSlowerDownlinkCostsTheDistanceThatTheFollowerBrakesLater() {
        double fastM =
                requireNonNull(remote("networks.cell.downlink.delay=15ms").minGapM());
        double slowM =
                requireNonNull(remote("networks.cell.downlink.delay=90ms").minGapM());

        // Braking 70 ms later at 4 m/s2 closes at 0.28 m/s more, for most of the 1.8 s that remain.
        assertThat(fastM - slowM).isBetween(0.25, 0.28 * 1.8);
    }

    @Test
    void aVehicleFallsBackWhenItsCommandsStop() {
        Summary run =
                remote("events=[{at: 1s, link: off, from: edge}]", "defaults.stale={timeout: 500ms, fallback: acc}");

        // The last command leaves at 0.91 s, so both followers fall back from 1.41 s to the end at 3 s.
        assertThat(run.fallbackTimeS()).isCloseTo(2 * 1.59, within(0.05));
    }

    @TypeName(value = "talker", doc = "sends messages to one node in each step")
    public record Talker(
            @Key(value = "peer", doc = "to whom") String peer,
            @Key(value = "count", doc = "how many") int count,
            @Key(value = "on", doc = "the network") String network)
            implements ControlLaw {
        @Override
        public Controller start(VehicleSpec vehicle, Briefing briefing) {
            return new Controller() {
                @Override
                public double commandMps2(Situation now) {
                    return 0;
                }

                @Override
                public List<Outgoing> send(Situation now) {
                    return Collections.nCopies(
                            count,
                            Outgoing.toNode(peer, new Unicast(IntNode.valueOf(1)))
                                    .on(network));
                }

                @Override
                public List<String> subscriptions(Row row) {
                    return List.of(Topics.addressedByVehicle("+", vehicle.id(), Topics.UNICAST));
                }
            };
        }
    }

    private static Scenario talk(String... overrides) {
        return new ScenarioReader(WITH_TALKER)
                .read("test.yaml", """
                duration: 5s
                networks: {cell: {uplink: {delay: 20ms, loss: 20%}, downlink: {delay: 15ms, loss: 25%}}}
                defaults: {controller: {type: talker, peer: b, count: 0, on: cell}}
                vehicles: [{id: a, controller: {count: 2}}, {id: b, position: 20m}, {id: c, position: 40m}]
                """, new LocalFiles(Path.of("")), Scenarios.overrides(overrides));
    }

    private List<Line> unicasts(String... overrides) {
        return local(talk(overrides), true, WITH_TALKER).table("messages.csv").stream()
                .filter(row -> row.text("kind").equals("unicast"))
                .toList();
    }

    @Test
    void messagesBetweenVehiclesCrossBothSidesAndEachMeetsItsOwnFate() {
        List<Line> messages = unicasts();
        Map<String, Long> lostByTime = messages.stream()
                .filter(row -> row.text("outcome").equals("lost"))
                .collect(groupingBy(row -> row.text("sent_s"), counting()));

        assertThat(messages)
                .hasSize(1000)
                .allMatch(row ->
                        row.text("receiver").equals("b") && row.text("network").equals("cell"));
        assertThat(messages)
                .filteredOn(row -> !row.text("outcome").equals("lost"))
                .allMatch(row -> row.number("delay_ms") == 35);
        // Each is lost with 1 - 0.8 * 0.75 = 0.4. Of 500 pairs, 48% lose one and 16% both, within three deviations.
        assertThat(Collections.frequency(lostByTime.values(), 1L)).isCloseTo(240, within(34));
        assertThat(Collections.frequency(lostByTime.values(), 2L)).isCloseTo(80, within(25));
    }

    @Test
    void aDropLosesOneOfTheMessagesThatLeaveAtOnce() {
        assertThat(
                        unicasts(
                                "duration=200ms",
                                "network={drop_only: true, drop: [{from: a, to: b, kind: unicast, at: 50ms, via: cell, index: 1}]}"))
                .filteredOn(row -> row.text("outcome").equals("lost"))
                .extracting(row -> row.text("seq"))
                .containsExactly("11");
    }

    @Test
    void messagesOfOneBorderDoNotReplaceEachOtherOnASharedRadio() {
        assertThat(unicasts("duration=1s", "networks=null", "defaults.controller.on=direct", "network.radio=its-g5"))
                .hasSize(20)
                .noneMatch(row -> row.text("cause").equals("queue"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            defaults.controller.peer=bb | a sent a message to bb, which is no vehicle or RSU
            defaults.controller.peer=b/# | to must be the id of another
            defaults.controller.on=wifi | via must be a network that a is on: direct or cell
            rsus=[{type: sequencer}]; defaults.controller.peer=rsu | that unit is only on direct
            """)
    void aMessageThatCanReachNobodyEndsTheRun(String overrides, String cause) {
        assertThat(new MemoryRun(WITH_TALKER)
                        .run(talk(overrides), frame -> {}, () -> false)
                        .cause())
                .contains(cause);
    }

    @Test
    void theExampleRunsOnBoardAndFromTheEdge() {
        String example = Scenarios.ROOT.resolve("examples/edge/platoon.yaml").toString();

        assertThat(inMemory(example, "duration=3s").metrics()).containsKey(LoopTimes.MEAN);
        assertThat(inMemory(example, "duration=3s", "defaults.controller=path-cacc")
                        .metrics())
                .isEmpty();
    }

    @Test
    void entriesPickLinksByGlobsListsAndNetworkAndTakeEveryKeyOfALink() {
        Results run = run(SEQUENCER, """
                network.links=[{from: "v*", via: direct, netem: delay 7ms},
                  {from: [v1, v3], to: "e?ge", rate: 100kbit/s, message_size: 125B}, {to: v3, kind: "ord*", duplicate: 100%}]""");

        assertLink(run, "v1", "v2", "direct", 7);
        assertLink(run, "v2", "edge", "cell", 20);
        assertLink(run, "v3", "edge", "cell", 20 + 10); // 1000 bits at 100 kbit/s
        assertThat(link(run, "edge", "v3").number("delivered"))
                .isEqualTo(2 * link(run, "edge", "v2").number("delivered"));
    }

    @Test
    void anEventCanCutOneNetworkAlone() {
        Results run = run(SEQUENCER, "events=[{at: 0s, link: off, via: cell}]");

        assertThat(link(run, "v1", "edge").number("delivered")).isZero();
        assertThat(link(run, "v1", "v2").number("lost")).isZero();
    }

    @Test
    void theSavedRunHoldsEachSidesTraceAndRepeats() {
        String up = file("up.csv", "time_s,delay_ms\n0,60\n1,60\n");
        String down = file("down.csv", "time_s,delay_ms\n0,8\n1,8\n");
        Results run = run(
                SEQUENCER,
                "networks.cell.uplink={trace: {round_trip: true}}",
                "networks.cell.uplink.trace.file=" + up,
                "networks.cell.downlink.netem=loss 30%",
                "network.links=[{from: [edge], to: [v2, v3]}]",
                "network.links.1.trace.file=" + down);

        assertLink(run, "v1", "edge", "cell", 30);
        assertLink(run, "edge", "v2", "cell", 15 + 8);
        assertThat(run.text("up.csv")).contains("60");
        assertThat(run.text("down.csv")).contains("8");
        assertThat(inMemory(run.folder().toString()).digest()).isEqualTo(run.digest());
    }

    @ParameterizedTest
    @ValueSource(strings = {"its-g5", "lte-v2x"})
    void cellularMessagesStayOffASharedRadio(String radio) {
        String[] shared = {"network.radio={type: " + radio + ", warm_up: 0s}", "rsus.edge.position=50km"};
        Results with = run(SEQUENCER, shared);
        Results without = run(SEQUENCER, shared[0], "rsus=[]");

        assertLink(with, "v1", "edge", "cell", 20);
        assertLink(with, "edge", "v2", "cell", 15);
        assertThat(link(with, "edge", "v2").number("lost")).isZero();
        assertThat(with.summary().get("radio")).isEqualTo(without.summary().get("radio"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            rsus.edge.via=cel | rsus.edge.via is cel, which is no network
            networks=null | but the scenario has no networks
            networks.direct={} | direct and backhaul are taken
            networks.cell.uplink.netem=corrupt 1% | networks.cell.uplink.netem:
            networks.cell.uplink.beacon=1s | unknown key networks.cell.uplink.beacon
            network.links=[{from: [v1, v9], loss: 1%}] | v9, which is no vehicle or RSU
            network.links=[{from: "w*", loss: 1%}] | w* fits no vehicle or RSU
            network.links=[{from: v1, to: v1, loss: 1%}] | a node does not send to itself
            network.links=[{from: edge, kind: state, loss: 1%}] | edge sends no state
            network.links=[{to: edge, via: direct, loss: 1%}] | v1 does not reach edge via direct
            network.links=[{via: wifi, loss: 1%}] | wifi, which is no network
            vehicles.v3.radio=send-only; network.links=[{to: v3, loss: 1%}] | v3 has no radio that listens
            rsus=[]; network.links=[{from: v3, to: v1, kind: state}] | v1 does not listen to v3
            network.radio=its-g5; network.links=[{from: v1, rate: 1Mbit/s}] | network.radio shares one channel
            """)
    void aLinkThatCannotExistIsRefused(String overrides, String complaint) {
        assertThat(Scenarios.refusal(() -> Scenarios.of(SEQUENCER, overrides))).contains(complaint);
    }
}
