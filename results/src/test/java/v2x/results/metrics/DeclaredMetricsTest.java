package v2x.results.metrics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.entry;
import static v2x.results.metrics.ScriptedRun.ABSENT;
import static v2x.results.metrics.ScriptedRun.at;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import v2x.core.InputException;
import v2x.core.config.TypeName;
import v2x.core.frame.NodeChanges;
import v2x.core.metric.Metric;
import v2x.core.metric.MetricFigure;
import v2x.core.metric.NodeView;
import v2x.core.metric.PerVehicleState;
import v2x.monitor.metrics.Summary;
import v2x.network.protocol.Status;
import v2x.network.transport.RunFailure;
import v2x.results.files.SummaryFile;

/** Metrics that declare their figures, as a plugin's do. */
public class DeclaredMetricsTest {
    @TypeName(value = "stay", doc = "")
    public static class Stay implements Metric {
        private final PerVehicleState<AtomicInteger> frames = new PerVehicleState<>(AtomicInteger::new);
        private double lastStay = Double.NaN;

        @Override
        public void onVehicle(NodeView vehicle) {
            frames.of(vehicle).incrementAndGet();
        }

        @Override
        public void onExit(NodeView vehicle) {
            lastStay = frames.of(vehicle).get();
        }

        @Override
        public List<MetricFigure> figures() {
            return List.of(
                    new MetricFigure("last_stay", "Frames of the last to leave", "", () -> lastStay, null),
                    new MetricFigure(
                            "rate_hz",
                            "Rate",
                            "Hz",
                            null,
                            slot -> 1.0 / frames.at(slot).get()));
        }
    }

    @TypeName(value = "copy", doc = "")
    public static final class SameFigures extends Stay {}

    @TypeName(value = "stay", doc = "")
    public static final class SameName extends Stay {}

    @TypeName(value = "bad", doc = "")
    public static final class Reserved implements Metric {
        @Override
        public List<MetricFigure> figures() {
            return List.of(new MetricFigure("rms_accel_mps2", "", "", () -> 0, null));
        }
    }

    @TypeName(value = "bad", doc = "")
    public static final class Dotted implements Metric {
        @Override
        public List<MetricFigure> figures() {
            return List.of(new MetricFigure("a.b", "", "", () -> 0, null));
        }
    }

    @TypeName(value = "bad", doc = "")
    public static final class Twice implements Metric {
        @Override
        public List<MetricFigure> figures() {
            return List.of(
                    new MetricFigure("turns", "", "", () -> 0, null),
                    new MetricFigure("turns", "", "", null, slot -> 0));
        }
    }

    @TypeName(value = "bad", doc = "")
    public static final class NoValue implements Metric {
        @Override
        public List<MetricFigure> figures() {
            return List.of(new MetricFigure("turns", "", "", null, null));
        }
    }

    @TypeName(value = "bad", doc = "")
    static final class Hidden extends Stay {}

    @TypeName(value = "unready", doc = "")
    public static final class FailsToStart extends Stay {
        public FailsToStart() {
            throw new InputException("its table is missing.");
        }
    }

    @TypeName(value = "careless", doc = "")
    public static final class Careless implements Metric {
        @Override
        public void onExit(NodeView vehicle) {
            throw new IllegalStateException("gone");
        }

        @Override
        public List<MetricFigure> figures() {
            return List.of(new MetricFigure(
                    "mean", "Mean", "", () -> OptionalDouble.empty().orElseThrow(), null));
        }
    }

    @Test
    void figuresThatAreNotFiniteAreNullAndAllSurviveTheFile(@TempDir Path folder) {
        Summary summary = new ScriptedRun(Stay.class)
                .frame(at(100, 10), ABSENT)
                .frame(at(110, 10), ABSENT)
                .summary();
        SummaryFile.write(folder, summary);

        assertThat(summary.metrics()).containsOnlyKeys("last_stay", "rate_hz");
        assertThat(summary.metrics().get("last_stay"))
                .isEqualTo(new Summary.FigureValues("Frames of the last to leave", "", null, Map.of()));
        assertThat(summary.metrics().get("rate_hz").vehicles()).containsExactly(entry("a", 0.5), entry("b", null));
        assertThat(SummaryFile.read(folder)).isEqualTo(summary);
    }

    @Test
    void aVehicleThatTakesOverASlotStartsAfresh() {
        var run = new ScriptedRun(
                "demand: {lanes: {main: {entry: -100m, rate: 600veh/h}}, exit: 500m, types: [{id: car}]}", Stay.class);
        run.changes(List.of(new NodeChanges.Admission(2, "x", "car", "main", 0)), List.of());
        run.frame(ABSENT, ABSENT, at(0, 10)).frame(ABSENT, ABSENT, at(10, 10)).frame(ABSENT, ABSENT, ABSENT);
        run.changes(
                List.of(new NodeChanges.Admission(2, "y", "car", "main", 3)), List.of(new NodeChanges.Removal(2, "x")));
        run.frame(ABSENT, ABSENT, at(0, 10));

        assertThat(run.summary().metrics().get("last_stay").value()).isEqualTo(2);
        assertThat(run.frame(ABSENT, ABSENT, ABSENT)
                        .summary()
                        .metrics()
                        .get("last_stay")
                        .value())
                .isEqualTo(1);
        assertThat(run.summary().arrivals()).isEqualTo(2);
    }

    static Stream<Arguments> faultyClasses() {
        return Stream.of(
                Arguments.of(SameFigures.class, "have a figure named last_stay"),
                Arguments.of(SameName.class, "are named stay"),
                Arguments.of(Reserved.class, "a name that v2x uses itself"),
                Arguments.of(Dotted.class, "lower-case letters"),
                Arguments.of(Hidden.class, "must be a public class"),
                Arguments.of(Twice.class, "is declared twice"),
                Arguments.of(NoValue.class, "a value for the run or for a vehicle"));
    }

    @ParameterizedTest
    @MethodSource("faultyClasses")
    void aFaultyClassIsRefusedByName(Class<?> type, String complaint) {
        assertThatThrownBy(() -> new ScriptedRun(Stay.class, type))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll(type.getName(), complaint);
    }

    @Test
    void aMetricThatThrowsFailsTheRunAndIsNamed() {
        ScriptedRun run = new ScriptedRun(Careless.class).frame(at(100, 10), at(0, 10));

        assertThatThrownBy(() -> new ScriptedRun(FailsToStart.class))
                .hasMessage("the metric unready failed to start: its table is missing.");
        assertThat(run.summary(Status.INTERRUPTED).metrics().get("mean").value())
                .isNull();
        assertThatThrownBy(run::summary)
                .isInstanceOf(RunFailure.class)
                .hasMessageStartingWith("the metric careless failed to give mean: java.util.NoSuchElementException");
        assertThatThrownBy(() -> run.frame(ABSENT, at(10, 10)))
                .isInstanceOf(RunFailure.class)
                .hasMessageContainingAll("the metric careless failed at 1.0 s", "gone", "DeclaredMetricsTest.java");
    }
}
