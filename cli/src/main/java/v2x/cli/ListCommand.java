package v2x.cli;

import java.lang.reflect.ParameterizedType;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Parameters;
import v2x.core.InputException;
import v2x.core.channel.BeaconRule;
import v2x.core.channel.DelayModel;
import v2x.core.channel.LossModel;
import v2x.core.channel.RadioModel;
import v2x.core.config.Choice;
import v2x.core.config.Key;
import v2x.core.config.TypeName;
import v2x.core.driving.ControlLaw;
import v2x.core.driving.SteeringLaw;
import v2x.core.metric.Metric;
import v2x.core.metric.MetricFigure;
import v2x.core.node.RsuStrategy;
import v2x.core.road.Road;
import v2x.core.scenario.CellularNetwork;
import v2x.core.scenario.Scenario;
import v2x.core.scenario.SumoRoad;
import v2x.core.topology.Topology;
import v2x.core.units.Dimension;
import v2x.input.config.InputErrors;
import v2x.input.config.RecordKeys;
import v2x.input.config.SpellingHint;
import v2x.input.config.TypeCatalogue;
import v2x.input.scenario.ChainSection;
import v2x.input.scenario.NodeRuleShorthand;
import v2x.input.scenario.PlatoonShorthand;
import v2x.results.metrics.DeclaredMetrics;
import v2x.results.metrics.RadioFigureLabel;

/** {@code v2x list}. */
@CommandLine.Command(
        name = "list",
        description = "List the bundled scenarios, controllers, topologies, channel models and metrics, or show one.",
        footer = {"%nExamples:", "  v2x list", "  v2x list mlt-linear", "  v2x list mlt-merge > mine.yaml"})
final class ListCommand extends Subcommand {
    private static final String RADIO = "radio";
    private static final String RADIO_DOC = "delivery by distance, throughput, inter-reception times and busy ratio";

    @Parameters(
            arity = "0..1",
            paramLabel = "NAME",
            description =
                    "A type, for its keys, units and defaults; a bundled scenario, for its text; or scenario, for the"
                            + " file's own keys.")
    private @Nullable String name;

    private static Map<Class<?>, String> headings() {
        var headings = new LinkedHashMap<Class<?>, String>();
        headings.put(ControlLaw.class, "Controllers");
        headings.put(SteeringLaw.class, "Steering laws");
        headings.put(Topology.class, "Topologies");
        headings.put(Road.class, "Roads");
        headings.put(RsuStrategy.class, "Roadside units");
        headings.put(RadioModel.class, "Shared radios");
        headings.put(LossModel.class, "Loss models");
        headings.put(DelayModel.class, "Delay models");
        headings.put(BeaconRule.class, "Beacon rules");
        return headings;
    }

    @Override
    public Integer call() {
        if (name == null) {
            listAll(TypeCatalogue.installed());
        } else {
            show(name.toLowerCase(Locale.ROOT), TypeCatalogue.installed());
        }
        return 0;
    }

    private void listAll(TypeCatalogue catalogue) {
        out().println("Scenarios");
        var scenarios = new ArrayList<List<String>>();
        BundledScenarios.all().forEach((title, text) -> scenarios.add(List.of(title, BundledScenarios.summary(text))));
        table("  ", scenarios);
        headings()
                .forEach((choice, heading) ->
                        section(heading, catalogue.options(choice).values()));
        section(
                "Kinds of radio message, whose fields v2x schema prints",
                catalogue.messageKinds().values());
        var metrics = new ArrayList<List<String>>();
        catalogue.metrics().forEach(metric -> metrics.add(nameAndDoc(metric)));
        metrics.add(List.of(RADIO, RADIO_DOC));
        out().printf("%nMetrics%n");
        table("  ", metrics);
        out().printf(
                        "%nv2x list NAME shows a scenario, type or metric, and v2x list scenario the keys of a scenario file.%n");
    }

    private void section(String heading, Collection<? extends Class<?>> types) {
        if (!types.isEmpty()) {
            out().printf("%n%s%n", heading);
            table("  ", types.stream().map(ListCommand::nameAndDoc).toList());
        }
    }

    private static List<String> nameAndDoc(Class<?> type) {
        return List.of(
                TypeCatalogue.nameOf(type), type.getAnnotation(TypeName.class).doc());
    }

    private void show(String wanted, TypeCatalogue catalogue) {
        SortedMap<String, String> scenarios = BundledScenarios.all();
        if (scenarios.containsKey(wanted)) {
            out().print(scenarios.get(wanted));
            return;
        }
        if (wanted.equals("scenario")) {
            keys(Scenario.class);
            return;
        }
        var known = new TreeSet<>(scenarios.keySet());
        for (Class<?> choice : headings().keySet()) {
            Map<String, Class<? extends Record>> options = catalogue.options(choice);
            known.addAll(options.keySet());
            Class<?> type = options.get(wanted);
            if (type != null) {
                introduce(type, choice.getAnnotation(Choice.class).value());
                keys(type);
            }
        }
        for (Class<? extends Metric> metric : catalogue.metrics()) {
            known.add(TypeCatalogue.nameOf(metric));
            if (TypeCatalogue.nameOf(metric).equals(wanted)) {
                introduce(metric, "metric");
                var rows = new ArrayList<>(List.of(List.of("figure", "unit", "meaning")));
                for (MetricFigure figure : new DeclaredMetrics(List.of(metric)).figures()) {
                    DeclaredMetrics.paths(figure)
                            .forEach(path -> rows.add(List.of(path, figure.unit(), figure.label())));
                }
                table("  ", rows);
            }
        }
        known.add(RADIO);
        if (wanted.equals(RADIO)) {
            out().println(RADIO + " (metric): " + RADIO_DOC);
            var rows = new ArrayList<>(List.of(List.of("figure", "unit", "meaning")));
            RadioFigureLabel.ALL.forEach(figure -> rows.add(List.of(figure.path(), figure.unit(), figure.label())));
            table("  ", rows);
        }
        if (!known.contains(wanted)) {
            throw new InputException(
                    "nothing is named " + InputErrors.quote(wanted) + ". " + SpellingHint.hint(wanted, "", known));
        }
    }

    private void introduce(Class<?> type, String kind) {
        out().println(String.join(" (" + kind + "): ", nameAndDoc(type)));
    }

    private void keys(Class<?> type) {
        List<List<String>> rows = keyTable(List.of(type));
        if (type == Scenario.class) {
            rows.add(List.of("network.netem", "", "", "a line of netem options, in place of the keys that it sets"));
            rows.add(List.of("defaults", "", "", "vehicle keys for every vehicle that does not say otherwise"));
            rows.add(List.of("chain", "", "", "a row of human drivers at steady gaps, some connected or automated"));
            addKeys(rows, "chain.", ChainSection.class);
            rows.add(List.of(
                    "chain.leader", "", "cruise", "vehicle keys for v0; a ring has no leader unless this is given"));
            rows.add(List.of("chain.human", "", "ovm", "vehicle keys for the humans"));
            rows.add(List.of("chain.automated", "", "atc", "vehicle keys for the automated vehicles"));
            rows.add(List.of(
                    "platoon",
                    "",
                    "",
                    "a row of vehicles, or a list of rows; it also takes vehicle keys, for all of them"));
            addKeys(rows, "platoon.", PlatoonShorthand.class);
            rows.add(List.of("platoon.leader", "", "", "vehicle keys for the first alone, which cruises by default"));
        }
        if (rows.size() == 1) {
            out().println("  It has no keys.");
        } else {
            table("  ", rows);
        }
    }

    /** A header, and a row for each key of these records. */
    static List<List<String>> keyTable(List<? extends Class<?>> types) {
        var rows = new ArrayList<>(List.of(List.of("key", "unit", "default", "meaning")));
        types.forEach(type -> addKeys(rows, "", type));
        return rows;
    }

    private static void addKeys(List<List<String>> rows, String prefix, Class<?> type) {
        for (RecordKeys.Part part : RecordKeys.of(type).written()) {
            Key key = part.key();
            String path = prefix + (part.inline() ? "type" : key.value());
            if (type == SumoRoad.NodeRule.class && key.value().equals(NodeRuleShorthand.VEHICLE)) {
                rows.add(List.of(prefix + NodeRuleShorthand.NAME, "", "", NodeRuleShorthand.NAME_DOC));
                rows.add(List.of(
                        prefix + "controller", "", "sumo", "and other vehicle keys; size and route come from SUMO"));
                continue;
            }
            String fallback = switch (key.fallback()) {
                case Key.REQUIRED -> "required";
                case Key.ABSENT, "{}", "[]" -> "";
                default -> key.fallback();
            };
            rows.add(List.of(path, unit(part), fallback, key.doc()));
            if (part.type() instanceof Class<?> section && section.isRecord()) {
                addKeys(rows, path + ".", section);
            } else if (part.type() instanceof ParameterizedType list
                    && list.getActualTypeArguments()[0] instanceof Class<?> item
                    && item.isRecord()) {
                addKeys(rows, path + "[].", item);
            } else if (part.type() instanceof ParameterizedType map
                    && map.getRawType() == Map.class
                    && map.getActualTypeArguments()[1] == CellularNetwork.class) {
                addKeys(rows, path + ".NAME.", CellularNetwork.class);
            }
        }
    }

    private static String unit(RecordKeys.Part part) {
        if (part.type() instanceof Class<?> type && type.isEnum()) {
            return Arrays.stream(type.getEnumConstants())
                    .map(RecordKeys::wordFor)
                    .collect(Collectors.joining("|"));
        }
        return part.type() == Duration.class
                ? "s"
                : part.key().unit() == Dimension.SHARE ? "%" : part.key().unit().siUnit();
    }
}
