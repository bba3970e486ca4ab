package v2x.emulator;

import static java.util.Map.entry;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import v2x.core.scenario.Scenario;
import v2x.monitor.metrics.Summary;
import v2x.protocol.transport.MemoryBus;
import v2x.testing.Results;
import v2x.testing.Scenarios;

/** The states that nodes are handed at time zero: doing without them, and saying who drove on them alone. */
class ColdStartTest extends RunTest {
    private static final String COLD = "network.cold_start=true";
    private static final String DEAD = "network.loss=100%";

    @Test
    void theResultsNameWhoDroveOnAStartingStateAlone() {
        Results run = local("chain-atc", "duration=2s", DEAD);

        assertThat(run.summary().get("start_state_only")).hasToString("{\"v1\":[\"v11\"]}");
        assertThat(run.text("report.html"))
                .contains("v1 never heard v11, and drove on the state that it was handed at time zero.");
        assertThat(inMemory("platoon-braking", "duration=2s", "network.links=[{from: v1, to: v4, loss: 100%}]")
                        .startStateOnly())
                .containsExactly(entry("v4", List.of("v1")));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "network.loss=50%",
                DEAD + ";" + COLD,
                DEAD + "; defaults.controller=acc",
                "events=[{at: 100ms, network: {loss: 100%}}]"
            })
    void nobodyIsNamedWhoHeardAMessageWasHandedNothingOrReadsNone(String overrides) {
        assertThat(inMemory("platoon-braking", "duration=2s", overrides).startStateOnly())
                .isEmpty();
    }

    @Test
    void withoutMessagesNoFollowerOfAColdMergeReacts() {
        assertThat(inMemory("mlt-merge", "duration=10s", DEAD).rmsAccelMps2()).isGreaterThan(1);
        assertThat(inMemory("mlt-merge", "duration=10s", DEAD, COLD).rmsAccelMps2())
                .isZero();
    }

    @Test
    void aColdRoadsideUnitLearnsTheOrderByRadio() {
        Summary cold = inMemory("mlt-merge", COLD, "network.loss=30%");

        assertThat(cold.collisions()).isZero();
        assertThat(cold.settlingTimeS()).isLessThan(15);
        // A unit that hears nobody has no order to give, and no vehicle has one from the start.
        Results deaf = local("mlt-merge", "duration=3s", COLD, "network.links=[{to: rsu, loss: 100%}]");
        assertThat(deaf.table("links.csv"))
                .extracting(link -> link.text("receiver"))
                .containsOnly("rsu");
    }

    @Test
    void theGuardHoldsOnAColdStart() {
        assertThat(inMemory("mlt-merge-extreme", COLD, DEAD).collisions()).isPositive();
        assertThat(inMemory("mlt-merge-extreme", COLD, DEAD, "defaults.guard=true")
                        .collisions())
                .isZero();
    }

    @Test
    void aColdStartIsTheSameOnSeveralHosts() throws IOException {
        Scenario scenario = Scenarios.named("mlt-merge", "duration=5s; network.loss=50%", COLD);

        assertThat(BusRun.outcome(scenario, new MemoryBus(), 4, Files.createDirectories(newFolder())))
                .isEqualTo(BusRun.outcome(scenario, new MemoryBus(), 1, Files.createDirectories(newFolder())));
    }
}
