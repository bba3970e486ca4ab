package v2x.monitor.live;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import v2x.core.scenario.Scenario;
import v2x.protocol.ControlRequest;
import v2x.protocol.ControlRequest.Operation;
import v2x.testing.Scenarios;

class LiveViewTest {
    private static final Path FOLDER = Path.of("run");
    private final AtomicInteger restarts = new AtomicInteger();
    private final LiveView view = new LiveView(true, restarts::incrementAndGet);

    private static Scenario scenario(String view) {
        return Scenarios.of("{duration: 60s, vehicles: [{id: a, controller: cruise}], view: " + view + "}");
    }

    @Test
    void aSecondPressOfRestartDoesNotEndTheRunThatTheFirstIsStarting() {
        var restart = new PageCommand("restart", null, null, null, null);
        view.opened(FOLDER, scenario("{}"));

        view.execute(restart).join();
        view.clear();
        view.execute(restart).join();
        assertThat(view.status().restarting()).isTrue();
        assertThat(restarts).hasValue(1);

        view.opened(FOLDER, scenario("{}"));
        assertThat(view.status().restarting()).isFalse();
        view.execute(restart).join();
        assertThat(restarts).hasValue(2);
    }

    @Test
    void aRunOpensAtTheTimeSpeedAndPlaceThatItsScenarioNames() {
        ControlRequest opening =
                view.opened(FOLDER, scenario("{caption: Look, start: 12s, speed: 5, from: 100m, to: 180m}"));

        assertThat(opening).isEqualTo(new ControlRequest(Operation.ATTEND, 5.0, null));
        assertThat(view.nextRequest()).isEqualTo(new ControlRequest(Operation.STEP, 120.0, null));
        PageStatus.Title title = view.status().title();
        assertThat(title.caption()).isEqualTo("Look");
        assertThat(title.stand()).extracting(Scene.Spot::x).startsWith(100.0).endsWith(180.0);
    }

    @Test
    void aRunThatWouldBeOverByItsStartOpensAtItsBeginning() {
        view.opened(FOLDER, scenario("{start: 60s}"));

        assertThat(view.nextRequest()).isNull();
        assertThat(view.status().title().startS()).isZero();
    }

    @Test
    void halfAStretchIsRefused() {
        assertThat(Scenarios.refusal(() -> scenario("{from: 5m}"))).contains("give both from and to");
    }
}
