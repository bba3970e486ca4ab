package v2x.study.measure;

import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.introspect.BeanPropertyDefinition;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import v2x.core.InputException;
import v2x.core.scenario.NodeSpec;
import v2x.core.scenario.Scenario;
import v2x.input.config.InputErrors;
import v2x.input.config.SpellingHint;
import v2x.monitor.metrics.Summary;
import v2x.results.files.SummaryFile;
import v2x.results.metrics.HandoverCounts;
import v2x.results.metrics.LoggedFigure;
import v2x.results.metrics.LoopTimes;
import v2x.results.metrics.RadioFigureLabel;
import v2x.results.metrics.SumoCounts;

/**
 * The numbers in a run's summary, by their dotted paths in summary.json. A figure under "metrics" is named as if it
 * were a field of the run or of the vehicle.
 */
public final class SummaryValues {
    public static final String COLLISIONS = "collisions";
    public static final String MIN_GAP = "min_gap_m";

    /** It is 0 without a collision. Sweeps of release 0.1.0 lack it, so a table has it only on request. */
    public static final String MAX_IMPACT_SPEED = "max_impact_speed_mps";

    private static final String VEHICLES = "vehicles.";
    private static final String METRICS = "metrics";
    /** Stands for any key of a map, such as a vehicle's id. */
    private static final String ANY = "ID";

    /** These identify the run or depend on the machine, and a study's tables must repeat byte for byte. */
    private static final Pattern LEFT_OUT =
            Pattern.compile("format|seed|junk|(loop_)?wall_s|realtime\\..*|.*\\.planning\\..*_solve_ms");

    private static final List<String> NAMES = names();
    private static final List<Pattern> PATTERNS = NAMES.stream()
            .map(name -> Pattern.compile(name.replace(".", "\\.").replace(ANY, ".+")))
            .toList();

    private SummaryValues() {}

    /** Every number of the run as a whole, and those of single vehicles that are {@code wanted}. */
    public static Map<String, Double> of(Summary summary, Collection<String> wanted) {
        var numbers = new LinkedHashMap<String, Double>();
        ObjectNode fields = SummaryFile.JSON.valueToTree(summary);
        fields.remove(METRICS);
        summary.metrics().forEach((name, figure) -> {
            fields.put(name, figure.value());
            figure.vehicles().forEach((id, value) -> fields.put(VEHICLES + id + "." + name, value));
        });
        flatten("", fields, numbers);
        if (wanted.contains(MAX_IMPACT_SPEED)) {
            numbers.put(
                    MAX_IMPACT_SPEED,
                    summary.firstCollisions().stream()
                            .mapToDouble(hit -> Objects.requireNonNullElse(hit.impactSpeedMps(), Double.NaN))
                            .reduce(0, Math::max));
            numbers.remove(MAX_IMPACT_SPEED, Double.NaN);
        }
        if (summary.messages().meanAgeMs() == null) {
            numbers.remove("messages.max_age_ms"); // a run with no link has a 0 there, which must meet no bound
        }
        numbers.keySet()
                .removeIf(name -> ofOneVehicle(name)
                        ? !wanted.contains(name)
                        : LEFT_OUT.matcher(name).matches());
        return numbers;
    }

    /** Whether a sweep records it only if a plot or a requirement names it. */
    public static boolean onRequest(String name) {
        return ofOneVehicle(name) || name.equals(MAX_IMPACT_SPEED);
    }

    public static boolean ofOneVehicle(String name) {
        return name.startsWith(VEHICLES);
    }

    /** Whether it is a number of one lane, type, distance or vehicle. */
    public static boolean ofOnePart(String name) {
        return name.startsWith(RadioFigureLabel.PDR_AT) || (name.contains(".") && !NAMES.contains(name));
    }

    /** The columns for a table of runs that have these numbers between them: always the main ones, and in one order. */
    public static List<String> columns(Collection<String> present) {
        Set<String> columns = new LinkedHashSet<>(List.of(COLLISIONS, MIN_GAP));
        NAMES.stream().filter(name -> !name.contains(".")).forEach(columns::add);
        present.stream()
                .sorted(Comparator.comparing(SummaryValues::ofOneVehicle)
                        .thenComparing(SummaryValues::ofOnePart)
                        .thenComparingInt(SummaryValues::place)
                        .thenComparing(Comparator.naturalOrder()))
                .forEach(columns::add);
        return List.copyOf(columns);
    }

    /** Refuses a name that no run can have. {@code where} says how the user gave it. */
    public static void check(String name, String where, MetricLabels labels, Collection<String> alsoValid) {
        if (name.startsWith(RadioFigureLabel.PDR_AT)
                && RadioFigureLabel.of(name).isEmpty()) {
            throw new InputException(where + ": " + InputErrors.quote(name)
                    + " must end in one of 0m, 25m, 50m and so on up to 475m, as in radio.pdr_at.100m.");
        }
        if (place(name) >= 0
                || name.equals(MAX_IMPACT_SPEED)
                || labels.declaredFor(name) != null
                || alsoValid.contains(name)
                || LoopTimes.NAMES.contains(name.replaceFirst("^vehicles\\..+\\.", ""))
                || SumoCounts.NAMES.contains(name.replaceFirst("^vehicles\\..+\\.", ""))
                || name.matches("(vehicles\\..+\\.)?" + HandoverCounts.NAME)
                || LoggedFigure.parse(name) != null) {
            return;
        }
        if (name.matches("(vehicles\\..+\\.)?log\\..*")) {
            throw new InputException(where + ": " + InputErrors.quote(name)
                    + " must end in .last, .mean, .min or .max, as in log.error_m.max.");
        }
        String vehicle = name.replaceFirst("^vehicles\\.(.+)\\.[^.]*$", "$1");
        var valid = new ArrayList<>(alsoValid);
        valid.addAll(LoopTimes.NAMES);
        valid.add(HandoverCounts.NAME);
        valid.add(MAX_IMPACT_SPEED);
        valid.addAll(SumoCounts.NAMES);
        Stream.concat(NAMES.stream(), labels.declared().keySet().stream())
                .forEach(known ->
                        valid.add(ofOneVehicle(name) ? known.replace(VEHICLES + ANY, VEHICLES + vehicle) : known));
        throw new InputException(where + ": " + InputErrors.quote(name)
                + " is no repeatable number of summary.json, or of a metric that --plugin brings. "
                + SpellingHint.hint(name, "", valid)
                + " For a number that a program logs, write log.NAME.max or the like.");
    }

    /** Refuses the figure of a vehicle that the scenario does not have. */
    public static void checkVehicles(Collection<String> names, Scenario scenario) {
        for (String name : names) {
            // A roadside unit's program logs too.
            List<? extends NodeSpec> nodes = LoggedFigure.parse(name) == null ? scenario.vehicles() : scenario.nodes();
            List<String> ids = nodes.stream().map(NodeSpec::id).toList();
            if (ofOneVehicle(name) && ids.stream().noneMatch(id -> name.startsWith(VEHICLES + id + "."))) {
                String id = name.split("\\.", -1)[1];
                throw new InputException(InputErrors.quote(name) + " names " + InputErrors.quote(id)
                        + ", which is no vehicle of the scenario. " + SpellingHint.hint(id, "", ids));
            }
        }
    }

    private static int place(String name) {
        return IntStream.range(0, PATTERNS.size())
                .filter(index -> PATTERNS.get(index).matcher(name).matches())
                .findFirst()
                .orElse(-1);
    }

    private static void flatten(String prefix, JsonNode node, Map<String, Double> numbers) {
        for (Map.Entry<String, JsonNode> field : node.properties()) {
            JsonNode value = field.getValue();
            if (value.isObject()) {
                flatten(prefix + field.getKey() + ".", value, numbers);
            } else if ((value.isNumber() || value.isBoolean()) && Double.isFinite(value.asDouble())) {
                numbers.put(prefix + field.getKey(), value.asDouble());
            }
        }
    }

    private static List<String> names() {
        var names = new ArrayList<String>();
        describe("", SummaryFile.JSON.constructType(Summary.class), names);
        names.remove(RadioFigureLabel.PDR_AT + ANY); // its keys are known, and stand in order of distance
        RadioFigureLabel.ALL.forEach(figure -> names.add(figure.path()));
        return names.stream()
                .distinct()
                .filter(name -> !LEFT_OUT.matcher(name).matches() && !name.startsWith(METRICS + "."))
                .toList();
    }

    private static void describe(String path, JavaType type, List<String> names) {
        String prefix = path.isEmpty() ? "" : path + ".";
        if (type.isPrimitive() || type.isTypeOrSubTypeOf(Number.class) || type.hasRawClass(Boolean.class)) {
            names.add(path);
        } else if (type.isMapLikeType()
                && !(path.contains(ANY) && type.getContentType().isRecordType())) {
            // A part, such as one lane's traffic, has no parts of its own.
            describe(prefix + ANY, type.getContentType(), names);
        } else if (type.isRecordType()) {
            for (BeanPropertyDefinition part :
                    SummaryFile.JSON.getSerializationConfig().introspect(type).findProperties()) {
                describe(prefix + part.getName(), part.getPrimaryType(), names);
            }
        }
    }
}
