package v2x.emulator;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import v2x.core.frame.AppTransfer;
import v2x.core.message.AppMessage;
import v2x.core.message.Packet;
import v2x.core.message.VehicleState;
import v2x.core.scenario.Scenario;
import v2x.input.scenario.AppRecording;
import v2x.protocol.AppBridge;
import v2x.protocol.EmuMessage;
import v2x.protocol.conductor.ClockMode;
import v2x.protocol.conductor.ProgressListener;
import v2x.protocol.conductor.RunPlan;
import v2x.protocol.transport.MemoryBus;
import v2x.results.files.OutputFolder;
import v2x.testing.Results;
import v2x.testing.Scenarios;

class AppsTest extends RunTest {
    private static final String YAML = """
            duration: 3s
            defaults: {speed: 20m/s, controller: acc}
            platoon: {size: 3}
            apps: [{nodes: [v1, v2], topics: ["hazard/#"]}]
            """;

    /** The lines of so many messages that v1 publishes at one time, each of so many bytes on the radio, from 131. */
    private static String burst(double timeS, int count, int bytes) {
        var message = AppMessage.of("hazard/x", new byte[bytes - 13], false);
        return AppRecording.line(timeS, new AppTransfer("v1", message)).repeat(count);
    }

    private Scenario recorded(String lines, String... overrides) throws IOException {
        Path folder = Files.createDirectories(newFolder());
        Files.writeString(folder.resolve("said.jsonl"), lines);
        Files.writeString(folder.resolve("scenario.yaml"), YAML + "app_messages: said.jsonl\n");
        return Scenarios.named(folder.toString(), overrides);
    }

    private List<Results.Line> offers(Scenario scenario) {
        return ofApps(local(scenario, true), "messages.csv");
    }

    private static List<Results.Line> ofApps(Results run, String table) {
        return run.table(table).stream()
                .filter(row -> row.text("kind").equals("app"))
                .toList();
    }

    @Test
    void theMessagesOfOneBorderAreLostIndependently() throws IOException {
        int count = 2000;
        var lost = new boolean[count];
        Results run = local(recorded(burst(1, count, 200), "network.loss=30%"), true);
        for (Results.Line row : ofApps(run, "messages.csv")) {
            lost[(int) row.number("seq")] = row.text("outcome").equals("lost");
        }

        double share = IntStream.range(0, count).filter(i -> lost[i]).count() / (double) count;
        double afterLoss = IntStream.range(1, count)
                .filter(i -> lost[i - 1])
                .mapToDouble(i -> lost[i] ? 1 : 0)
                .average()
                .orElseThrow();
        // Three standard errors, of 2000 draws and of the 600 that follow a loss.
        assertThat(share).isCloseTo(0.3, within(3 * Math.sqrt(0.21 / 2000)));
        assertThat(afterLoss).isCloseTo(0.3, within(3 * Math.sqrt(0.21 / 600)));
        assertThat(ofApps(run, "links.csv").get(0).number("mean_burst")).isCloseTo(1 / (1 - afterLoss), within(0.01));
    }

    @Test
    void eachTakesTheTimeOfItsOwnSizeAtALinksRateUntilTheQueueIsFull() throws IOException {
        String lines = burst(1, 1, 1000) + burst(1, 3, 250);

        List<Results.Line> offers = offers(recorded(lines, "network.rate=80kbit/s", "network.queue=3"));

        assertThat(offers)
                .extracting(row -> row.text("seq") + ":" + row.text("delay_ms"))
                .containsExactlyInAnyOrder("0:100", "1:125", "2:150", "3:");
    }

    @Test
    void eachCountsAtItsOwnSizeInTheThroughput() throws IOException {
        String lines = burst(1, 2, 1000) + burst(1, 1, 250) + burst(1.1, 1, 1500);

        double withKbps = local(recorded(lines, "network.delay=250ms"), false).figure("/radio/throughput_kbps");
        double withoutKbps = local(recorded("", "network.delay=250ms"), false).figure("/radio/throughput_kbps");

        assertThat(withKbps - withoutKbps).isCloseTo(10, within(1e-6)); // 3,750 bytes to v2 in 3 s
    }

    @Test
    void onItsG5NoneReplacesAnotherAndEachTakesItsOwnAirtime() throws IOException {
        String lines = burst(1, 5, 2000) + burst(2, 150, 200);

        List<Results.Line> offers = offers(recorded(lines, "network.radio=its-g5"));

        List<Results.Line> large =
                offers.stream().filter(row -> row.number("seq") < 5).toList();
        assertThat(large).hasSize(5).allSatisfy(row -> {
            assertThat(row.text("outcome")).isEqualTo("delivered");
            // 2000 bytes take 2.7 ms at 6 Mbit/s, and each waits for those before it.
            assertThat(row.number("delay_ms")).isGreaterThan(2.7 * (row.number("seq") + 1));
        });
        // The state of that border has one of the 100 places.
        assertThat(offers).filteredOn(row -> row.text("cause").equals("queue")).hasSize(51);
    }

    @Test
    void onLteV2xEachTakesAResourceOfItsOwn() throws IOException {
        List<Results.Line> offers = offers(recorded(burst(1, 10, 200), "network.radio=lte-v2x"));

        assertThat(offers).hasSize(10).noneMatch(row -> row.text("cause").equals("queue"));
        assertThat(offers.stream().map(row -> row.text("delay_ms")).filter(delay -> !delay.isEmpty()))
                .isNotEmpty()
                .doesNotHaveDuplicates();
    }

    @Test
    void onlyNodesWithATopicInCommonListenAndAnRsuCanBeOne() throws IOException {
        String lines = burst(1, 1, 200)
                + AppRecording.line(1, new AppTransfer("rsu", AppMessage.of("hazard/road", new byte[0], false)));
        Scenario scenario = recorded(
                lines,
                "rsus=[{id: rsu, type: sequencer}]",
                "apps=[{nodes: [v1, rsu], topics: ['hazard/#']}, {nodes: v2, topics: +/x}, {nodes: v3, topics: video}]");

        assertThat(local(scenario, false).links("app")).containsExactly("v1>v2", "v1>rsu", "rsu>v1", "rsu>v2");
    }

    @Test
    void anEntryWithViaCrossesBothSidesOfACellularNetworkAndReachesItsEdgeServer() throws IOException {
        Scenario scenario = recorded(
                burst(1, 1, 5000),
                "network.radio=its-g5",
                "networks={cell: {uplink: {rate: 1Mbit/s}, downlink: {delay: 15ms}}}",
                "rsus=[{id: edge, type: sequencer, via: cell}]",
                "apps=[{nodes: [v1, v2, edge], topics: '#', via: cell}, {nodes: [v1, v3], topics: '#'}]");

        assertThat(offers(scenario))
                .extracting(row -> row.text("receiver") + ":" + row.text("network") + ":" + row.text("delay_ms"))
                .containsExactlyInAnyOrder("edge:cell:40", "v2:cell:55");
    }

    @Test
    void aVehicleOffTheRoadNeitherSendsNorHears() throws IOException {
        String lines = burst(0.5, 1, 200) + burst(2.5, 1, 200);

        for (String vehicle : List.of("v1", "v2")) {
            String leaves = "events=[{at: 1s, vehicle: " + vehicle + ", action: leave}]";
            assertThat(offers(recorded(lines, leaves)))
                    .extracting(row -> row.text("sent_s"))
                    .containsExactly("0.5");
        }
    }

    @Test
    void aRadioThatOnlySendsHearsNoApplication() throws IOException {
        assertThat(offers(recorded(burst(1, 1, 200), "defaults.radio=send-only")))
                .isEmpty();
    }

    @Test
    void hostsDoNotChangeTheResult() throws IOException {
        Scenario scenario = recorded(burst(1, 20, 300), "network.loss=30%", "network.radio=its-g5");

        assertThat(BusRun.outcome(scenario, new MemoryBus(), 3, Files.createDirectories(newFolder())))
                .isEqualTo(BusRun.outcome(scenario, new MemoryBus(), 1, Files.createDirectories(newFolder())));
    }

    /** Publishes two messages at v1 at every border. */
    private static final class ChattyApps implements AppBridge {
        final List<AppMessage> published = new ArrayList<>();
        final List<AppTransfer> delivered = new ArrayList<>();
        final List<String> statesShown = new ArrayList<>();

        @Override
        public List<AppMessage> take(String node, double timeS) {
            var message = AppMessage.of("hazard/\"ü\",\n", (timeS + "\0").getBytes(UTF_8), true);
            List<AppMessage> now = Collections.nCopies(node.equals("v1") ? 2 : 0, message);
            published.addAll(now);
            return now;
        }

        @Override
        public void showState(String vehicle, @Nullable Packet state) {
            statesShown.add(vehicle + "=" + state.sender());
        }

        @Override
        public void deliver(AppTransfer transfer) {
            delivered.add(transfer);
        }
    }

    @Test
    void anApplicationIsShownThePositionThatItsVehicleBelievesAndSends() {
        Scenario scenario = Scenarios.of(
                YAML,
                "vehicles.v1.gnss={deviation: 5m}; vehicles.v1.radio=two-way; vehicles.v2.radio=two-way; vehicles.v2.stale.policy=hold");
        var shownM = new ArrayList<Double>();
        var apps = new AppBridge() {
            @Override
            public void showState(String vehicle, @Nullable Packet state) {
                if (vehicle.equals("v1")) {
                    shownM.add(((VehicleState) state.payload()).positionM());
                }
            }
        };
        Duration timeout = Duration.ofMinutes(1);
        RunPlan plan = BusRun.plan(scenario, false, timeout, timeout, new ClockMode(false, 1e6));
        try (var out = OutputFolder.forRun(newFolder(), false, Map::of)) {
            new MemoryRun(Scenarios.CATALOGUE).perform(plan.with(apps), out, new ProgressListener() {}, null);
        }
        var frames = new ArrayList<EmuMessage.Frame>();
        new MemoryRun(Scenarios.CATALOGUE).watch(scenario, frames::add, () -> false);

        assertThat(shownM).hasSameSizeAs(frames);
        for (int border = 0; border < frames.size() - 1; border++) {
            assertThat(shownM.get(border))
                    .isEqualTo(frames.get(border + 1)
                            .nodes()
                            .get(1)
                            .outlook()
                            .beliefs()
                            .get(0)
                            .place()
                            .positionM())
                    .isNotEqualTo(
                            frames.get(border).nodes().get(0).truth().state().positionM());
        }
    }

    @Test
    void aLiveRunIsSavedAsAScenarioThatRepeatsItsDigest() {
        var apps = new ChattyApps();
        Scenario scenario = Scenarios.of(YAML, "network.loss=30%");
        Duration timeout = Duration.ofMinutes(1);
        RunPlan plan = BusRun.plan(scenario, false, timeout, timeout, new ClockMode(false, 1e6));
        var live = new Results(newFolder());

        try (var out = OutputFolder.forRun(live.folder(), false, Map::of)) {
            new MemoryRun(Scenarios.CATALOGUE).perform(plan.with(apps), out, new ProgressListener() {}, null);
        }

        Results.Line link = ofApps(live, "links.csv").get(0);
        assertThat(apps.published).hasSize(2 * 29).hasSize((int) link.number("offered"));
        assertThat(apps.delivered)
                .hasSize((int) link.number("delivered"))
                .allMatch(each -> each.node().equals("v2") && apps.published.contains(each.message()));
        assertThat(apps.statesShown).containsOnly("v1=v1", "v2=v2");
        Results again = local(live.folder().toString());
        assertThat(again.digest())
                .isEqualTo(live.digest())
                .isEqualTo(inMemory(again.folder().toString()).digest())
                .isNotEqualTo(inMemory(scenario, frame -> {}).digest());
        assertThat(again.text("trajectories.csv")).isEqualTo(live.text("trajectories.csv"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            apps=[{nodes: [v9], topics: a}]       | v9, which is no listed vehicle or RSU
            apps=[{nodes: [], topics: a}]         | nodes is empty
            apps=[{nodes: v1, topics: []}]        | nothing would cross
            apps=[{nodes: v1, topics: 'a/#/b'}]   | no MQTT filter
            apps=[{nodes: v1, topics: 'v2x/#'}]   | an endpoint's own
            apps=[{nodes: v2, topics: '#'}]       | v1 is no node of apps
            apps=[{nodes: v1, topics: a}]         | outside the topics of v1
            apps=[{nodes: v1, topics: a, via: x}] | x, which is no network
            network.radio=lte-v2x                 | has 201 bytes, but the radio carries at most 200
            network.radio={type: its-g5, sizes: {app: 9B}} | true size
            """)
    void aMistakeIsRefusedWithItsCause(String override, String cause) {
        assertThat(Scenarios.refusal(() -> recorded(burst(1, 1, 201), override)))
                .contains(cause);
    }

    @Test
    void aDamagedRecordingIsRefusedWithItsLine() {
        String line = burst(1, 1, 200);

        assertThat(Scenarios.refusal(() -> recorded(line + "{\"time_s\": 1}"))).contains("line 2", "JSON object");
        assertThat(Scenarios.refusal(() -> recorded(line.replace("AAAA", "A A!"))))
                .contains("line 1", "Base64");
    }
}
