package v2x.emulator;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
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
            networks.direct={} | direct stands for the link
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
