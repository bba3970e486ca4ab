package v2x.results.metrics;

import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import v2x.core.InputException;
import v2x.core.metric.Metric;
import v2x.core.metric.MetricFigure;
import v2x.core.scenario.Scenario;
import v2x.input.config.TypeCatalogue;
import v2x.monitor.metrics.Summary;
import v2x.network.transport.RunFailure;

/** A {@link Metric} class of the catalogue, with the figures that it declares in the order of their names. */
public record MetricType(Constructor<?> constructor, List<FigureMethod> figures) {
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

    /** The fields of summary.json, and the columns that a sweep adds. */
    private static final Set<String> RESERVED = Stream.concat(
                    Stream.of(Summary.class, Summary.Vehicle.class)
                            .flatMap(type -> Stream.of(type.getRecordComponents()))
                            .map(field ->
                                    field.getName().replaceAll("[A-Z]", "_$0").toLowerCase(Locale.ROOT)),
                    Stream.of("passed", "collision_rate", "miss_rate"))
            .collect(Collectors.toSet());

    /** A method that gives a figure of the run, or of the vehicle in a slot. */
    public record FigureMethod(Method method, MetricFigure declared) {
        String name() {
            return declared.name();
        }

        /** As a requirement or plot names it, with ID for any vehicle's id. */
        public String path() {
            return (ofVehicle() ? "vehicles.ID." : "") + name();
        }

        boolean ofVehicle() {
            return method.getParameterCount() == 1;
        }

        public boolean hasOwnField() {
            return WITH_OWN_FIELD.contains(name());
        }

        /** Null if it is not finite. Unless the run has finished, also if it throws: it may lack frames that it needs. */
        @Nullable
        Double read(Metric metric, int slot, boolean finished) {
            try {
                Object value = ofVehicle() ? method.invoke(metric, slot) : method.invoke(metric);
                return MinMax.finite(((Number) value).doubleValue());
            } catch (ReflectiveOperationException e) {
                if (finished) {
                    throw failure(metric.getClass(), "to give " + name(), e);
                }
                return null;
            }
        }
    }

    /** Every metric of the catalogue. It refuses a faulty class, and a name that two figures have. */
    public static List<MetricType> allIn(TypeCatalogue catalogue) {
        List<MetricType> types =
                catalogue.metrics().stream().map(MetricType::of).toList();
        var owners = new HashMap<String, MetricType>();
        for (MetricType type : types) {
            for (FigureMethod figure : type.figures) {
                MetricType other = owners.put(figure.name(), type);
                if (other != null && !other.equals(type)) {
                    throw new InputException("Both %s and %s have a figure named %s. Rename one, or take its jar away."
                            .formatted(other.type().getName(), type.type().getName(), figure.name()));
                }
            }
        }
        return types;
    }

    private static MetricType of(Class<?> type) {
        List<FigureMethod> figures = Stream.concat(Stream.of(type.getMethods()), Stream.of(type.getDeclaredMethods()))
                .distinct()
                .filter(method -> method.isAnnotationPresent(MetricFigure.class))
                .map(method -> new FigureMethod(method, method.getAnnotation(MetricFigure.class)))
                .sorted(Comparator.comparing(FigureMethod::name).thenComparing(FigureMethod::ofVehicle))
                .toList();
        Constructor<?> constructor = Stream.of(type.getConstructors())
                .filter(each -> takesNothingOr(Scenario.class, each))
                .max(Comparator.comparingInt(Constructor::getParameterCount))
                .filter(each -> Modifier.isPublic(type.getModifiers()) && !figures.isEmpty())
                .orElseThrow(() -> new InputException(type.getName() + " must be a public class, with a public"
                        + " constructor that takes nothing or a Scenario, and a method with a @MetricFigure."));
        for (FigureMethod figure : figures) {
            String fault = faultOf(figure, figures);
            if (fault != null) {
                throw new InputException("the figure " + figure.name() + " of " + type.getName() + " " + fault);
            }
        }
        return new MetricType(constructor, figures);
    }

    private static @Nullable String faultOf(FigureMethod figure, List<FigureMethod> all) {
        Method method = figure.method();
        if (!Modifier.isPublic(method.getModifiers())
                || !takesNothingOr(int.class, method)
                || !List.of(double.class, long.class, int.class).contains(method.getReturnType())) {
            return "needs a public method that takes nothing or an int slot, and returns a double, long or int.";
        }
        if (!figure.hasOwnField() && RESERVED.contains(figure.name())) {
            return "has a name that v2x uses itself. Choose another.";
        }
        if (!figure.hasOwnField() && !figure.name().matches("[a-z][a-z0-9_]{0,63}")) {
            return "needs a name of at most 64 lower-case letters, digits and underscores, such as hard_braking_s.";
        }
        boolean twice = all.stream()
                .filter(other -> !other.equals(figure) && other.name().equals(figure.name()))
                .anyMatch(other -> other.ofVehicle() == figure.ofVehicle()
                        || !other.declared().equals(figure.declared()));
        return twice ? "is declared twice. Only a run's and a vehicle's may share a name, label and unit." : null;
    }

    private static boolean takesNothingOr(Class<?> parameter, Executable code) {
        return code.getParameterCount() == 0
                || List.of(code.getParameterTypes()).equals(List.of(parameter));
    }

    public Class<?> type() {
        return constructor.getDeclaringClass();
    }

    Metric newInstance(Scenario scenario) {
        try {
            return (Metric)
                    (constructor.getParameterCount() == 0
                            ? constructor.newInstance()
                            : constructor.newInstance(scenario));
        } catch (ReflectiveOperationException | LinkageError e) {
            throw failure(type(), "to start", e);
        }
    }

    static RunFailure failure(Class<?> type, String when, Throwable problem) {
        boolean wrapped =
                problem instanceof InvocationTargetException || problem instanceof ExceptionInInitializerError;
        Throwable cause = wrapped ? Objects.requireNonNullElse(problem.getCause(), problem) : problem;
        return new RunFailure(
                "the metric " + TypeCatalogue.nameOf(type) + " failed " + when + ": " + RunFailure.describe(cause),
                cause);
    }
}
