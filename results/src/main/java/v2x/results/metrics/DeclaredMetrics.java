package v2x.results.metrics;

import java.lang.reflect.InvocationTargetException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import v2x.core.InputException;
import v2x.core.metric.FrameView;
import v2x.core.metric.Metric;
import v2x.core.metric.MetricFigure;
import v2x.core.metric.NodeView;
import v2x.core.scenario.VehicleSpec;
import v2x.input.config.TypeCatalogue;
import v2x.monitor.metrics.Summary;
import v2x.network.transport.RunFailure;

/** An instance of each of some {@link Metric} classes, and their figures by name. A failure names the metric at fault. */
public final class DeclaredMetrics {
    /** In place of a slot, it asks for the figure of the whole run. */
    static final int RUN = -1;

    /** The figures of built-in metrics for which the released Summary has a field. All others go under "metrics". */
    private static final Set<String> WITH_OWN_FIELD = Set.of(
            "settling_time_s",
            "settling_distance_m",
            "speed_amplitude_mps",
            "string_stability_ratio",
            "planning.plans",
            "planning.infeasible",
            "planning.max_headway_error_s",
            "planning.mean_solve_ms",
            "planning.max_solve_ms");

    private final List<Metric> metrics = new ArrayList<>();
    private final Map<String, MetricFigure> figures = new TreeMap<>();
    private final Map<String, Class<?>> owners = new HashMap<>();

    /** It refuses a faulty class, and a name that two figures have. */
    public DeclaredMetrics(Collection<Class<? extends Metric>> types) {
        for (Class<? extends Metric> type : types) {
            start(type).forEach(figure -> declare(figure, type));
        }
    }

    private List<MetricFigure> start(Class<? extends Metric> type) {
        try {
            Metric metric = type.getConstructor().newInstance();
            metrics.add(metric);
            return List.copyOf(metric.figures());
        } catch (NoSuchMethodException | IllegalAccessException | InstantiationException e) {
            throw new InputException(
                    type.getName() + " must be a public class, with a public constructor that takes nothing.");
        } catch (InvocationTargetException | ExceptionInInitializerError e) {
            throw failure(type, "to start", Objects.requireNonNullElse(e.getCause(), e));
        } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError e) {
            throw failure(type, "to start", e);
        }
    }

    private void declare(MetricFigure figure, Class<?> type) {
        String name = figure.name();
        Class<?> other = owners.put(name, type);
        String subject = "the figure " + name + " of " + type.getName();
        if (other != null) {
            throw new InputException(
                    other == type
                            ? subject
                                    + " is declared twice. One MetricFigure can give both the run's value and a vehicle's."
                            : "Both %s and %s have a figure named %s. Rename one, or take its jar away."
                                    .formatted(other.getName(), type.getName(), name));
        }
        if (name == null || (!WITH_OWN_FIELD.contains(name) && !name.matches("[a-z][a-z0-9_]{0,63}"))) {
            throw new InputException(
                    subject
                            + " needs a name of at most 64 lower-case letters, digits and underscores, such as hard_braking_s.");
        }
        if (!WITH_OWN_FIELD.contains(name) && reservedNames().anyMatch(name::equals)) {
            throw new InputException(subject + " has a name that v2x uses itself. Choose another.");
        }
        if (figure.label() == null || figure.unit() == null || paths(figure).isEmpty()) {
            throw new InputException(subject + " needs a label, a unit, and a value for the run or for a vehicle.");
        }
        figures.put(name, figure);
    }

    /** The fields of summary.json, and the columns that a sweep adds. */
    private static Stream<String> reservedNames() {
        return Stream.concat(
                Stream.of(Summary.class, Summary.Vehicle.class)
                        .flatMap(type -> Stream.of(type.getRecordComponents()))
                        .map(field -> field.getName().replaceAll("[A-Z]", "_$0").toLowerCase(Locale.ROOT)),
                Stream.concat(
                        Stream.of("passed", "collision_rate", "miss_rate", HandoverCounts.NAME),
                        LoopTimes.NAMES.stream()));
    }

    /** In the order of their names. */
    public List<MetricFigure> figures() {
        return List.copyOf(figures.values());
    }

    /** Those that summary.json holds under "metrics". */
    public List<MetricFigure> figuresWithoutField() {
        return figures().stream()
                .filter(figure -> !WITH_OWN_FIELD.contains(figure.name()))
                .toList();
    }

    /** How a requirement or plot names a figure, with ID for any vehicle's id. */
    public static List<String> paths(MetricFigure figure) {
        return Stream.of(
                        figure.ofRun() == null ? null : figure.name(),
                        figure.ofVehicle() == null ? null : "vehicles.ID." + figure.name())
                .filter(Objects::nonNull)
                .toList();
    }

    void add(NodeView node, boolean exited) {
        for (Metric metric : metrics) {
            try {
                if (node.truthIfOnRoad() != null) {
                    metric.onVehicle(node);
                } else if (exited) {
                    metric.onExit(node);
                }
                if (node.sent() > 0 || !node.receptions().isEmpty()) {
                    metric.onRadio(node);
                }
            } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError e) {
                throw failure(metric.getClass(), "at " + node.frame().timeS() + " s", e);
            }
        }
    }

    void endFrame(FrameView frame) {
        for (Metric metric : metrics) {
            try {
                metric.afterFrame(frame);
            } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError e) {
                throw failure(metric.getClass(), "at " + frame.timeS() + " s", e);
            }
        }
    }

    /**
     * Null if there is no such figure or it is not finite. Unless the run has finished, also if reading it throws: the
     * metric may lack frames that it needs.
     */
    @Nullable
    Double read(String name, int slot, boolean finished) {
        MetricFigure figure = figures.get(name);
        try {
            if (figure != null && slot == RUN && figure.ofRun() != null) {
                return MinMax.finite(figure.ofRun().getAsDouble());
            }
            if (figure != null && slot != RUN && figure.ofVehicle() != null) {
                return MinMax.finite(figure.ofVehicle().applyAsDouble(slot));
            }
        } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError e) {
            if (finished) {
                throw failure(Objects.requireNonNull(owners.get(name)), "to give " + name, e);
            }
        }
        return null;
    }

    /** The "metrics" of summary.json. */
    Map<String, Summary.FigureValues> values(List<VehicleSpec> vehicles, boolean finished) {
        var values = new LinkedHashMap<String, Summary.FigureValues>();
        for (MetricFigure figure : figuresWithoutField()) {
            var byId = new LinkedHashMap<String, @Nullable Double>();
            for (int slot = 0; figure.ofVehicle() != null && slot < vehicles.size(); slot++) {
                byId.put(vehicles.get(slot).id(), read(figure.name(), slot, finished));
            }
            Double ofRun = read(figure.name(), RUN, finished);
            values.put(figure.name(), new Summary.FigureValues(figure.label(), figure.unit(), ofRun, byId));
        }
        return values;
    }

    private static RunFailure failure(Class<?> type, String when, Throwable cause) {
        return new RunFailure(
                "the metric " + TypeCatalogue.nameOf(type) + " failed " + when + ": " + RunFailure.describe(cause),
                cause);
    }
}
