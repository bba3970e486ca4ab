package v2x.input.scenario;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import v2x.core.scenario.SumoRoad;
import v2x.core.scenario.VehicleSpec;
import v2x.input.config.ConfigBinder;
import v2x.input.config.InputErrors;
import v2x.input.config.RecordKeys;
import v2x.input.config.YamlValue;
import v2x.input.config.YamlValue.Fields;

/** A user writes a rule's vehicle keys among the rule's own, where its {@code id} is a glob and its {@code name} the vehicle's id. */
public final class NodeRuleShorthand {
    public static final String VEHICLE = "vehicle";
    public static final String NAME = "name";
    public static final String NAME_DOC =
            "what --controller and the results call the rule; rule-1 and so on if left out";

    private static final List<String> RULE_KEYS = RecordKeys.of(SumoRoad.NodeRule.class).names().stream()
            .filter(key -> !key.equals(VEHICLE))
            .toList();
    /** The vehicle keys whose values SUMO gives. */
    public static final List<String> FROM_SUMO =
            List.of("lane", "position", "offset", "heading", "length", "width", "route");

    private static final List<String> KNOWN = Stream.of(
                    RULE_KEYS, List.of(NAME), RecordKeys.of(VehicleSpec.class).names())
            .flatMap(List::stream)
            .distinct()
            .toList();

    private NodeRuleShorthand() {}

    static boolean isSumo(Fields document) {
        YamlValue road = document.get("road");
        return road != null && "sumo".equalsIgnoreCase(road.asSection("type").text("type"));
    }

    static Fields expand(Fields document, ConfigBinder binder, InputErrors problems) {
        if (!isSumo(document) || !(document.section("road").get("nodes") instanceof YamlValue.Items rules)) {
            return document;
        }
        var nested = new ArrayList<YamlValue>();
        for (YamlValue rule : rules.items()) {
            nested.add(
                    rule instanceof Fields keys
                            ? nested(keys, nested.size() + 1, document.section("defaults"), binder, problems)
                            : rule);
        }
        return document.with(
                "road", document.section("road").with("nodes", new YamlValue.Items(rules.origin(), nested)));
    }

    private static Fields nested(
            Fields written, int number, Fields defaults, ConfigBinder binder, InputErrors problems) {
        binder.refuseUnknown(written, KNOWN);
        var rule = new Fields(written.origin(), Map.of());
        var vehicle = new Fields(written.origin(), Map.of()).withText("id", "rule-" + number);
        for (String key : KNOWN) {
            YamlValue value = written.get(key);
            if (value != null && RULE_KEYS.contains(key)) {
                rule = rule.with(key, value);
            } else if (value != null) {
                vehicle = vehicle.with(key.equals(NAME) ? "id" : key, value);
            }
        }
        vehicle = vehicle.over(defaults);
        for (String key : FROM_SUMO) {
            YamlValue value = written.get(key);
            if (value != null) {
                problems.add(
                        value.origin(),
                        value.origin().path() + " comes from SUMO's files. Set it there, and leave it out here.");
            }
            vehicle = vehicle.without(key);
        }
        return rule.with(VEHICLE, vehicle.get("controller") == null ? vehicle.withText("controller", "sumo") : vehicle);
    }

    /** The reverse, for a saved scenario: an encoded rule, with {@code vehicle}'s keys among its own. */
    static Map<Object, @Nullable Object> flattened(Map<?, ?> rule, Map<?, ?> vehicle) {
        var flat = new LinkedHashMap<Object, @Nullable Object>(rule);
        flat.remove(VEHICLE);
        vehicle.forEach((key, value) -> flat.put(key.equals("id") ? NAME : key, value));
        FROM_SUMO.forEach(flat::remove);
        return flat;
    }
}
