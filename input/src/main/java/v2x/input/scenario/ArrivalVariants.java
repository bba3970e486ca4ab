package v2x.input.scenario;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import v2x.core.external.ExternalSpec;
import v2x.core.scenario.Scenario;
import v2x.core.scenario.VehicleSpec;
import v2x.input.config.Distribution;
import v2x.input.config.InputErrors;
import v2x.input.config.YamlValue;
import v2x.input.config.YamlValue.Fields;

/**
 * The key {@code variants}, by which arriving vehicles of one type differ. They are drawn before the run, so that all
 * are checked, a guard knows the fleet's extremes, and the saved scenario holds plain values.
 */
final class ArrivalVariants {
    static final String KEY = "variants";
    private static final int DRAWN = 100;

    private ArrivalVariants() {}

    /** Lays each written variant over its type, and makes those of a type that has a distribution. Types must be whole. */
    static Fields expand(Fields document, InputErrors problems) {
        YamlValue given = document.get(KEY);
        if (given instanceof YamlValue.Text || given instanceof YamlValue.Items) {
            return document; // the binder refuses it
        }
        Fields unused = document.section(KEY);
        var byType = new LinkedHashMap<String, YamlValue>();
        for (Fields type : types(document)) {
            String id = type.text("id");
            if (id == null) {
                continue;
            }
            YamlValue written = unused.fields().get(id);
            if (written != null && !YamlValue.hasNoItems(written)) {
                byType.put(id, over(type, written));
            } else if (Distribution.isUnsharedWithin(type)) {
                byType.put(id, new YamlValue.Items(type.origin(), Collections.nCopies(DRAWN, type)));
            }
            var rest = new LinkedHashMap<>(unused.fields());
            rest.remove(id);
            unused = new Fields(unused.origin(), rest);
        }
        unused.fields()
                .forEach((id, value) -> problems.add(
                        value.origin(),
                        KEY + " names " + InputErrors.quote(id)
                                + ", which is neither among demand.types nor a rule of road.nodes. Take it out."));
        return byType.isEmpty() ? document.without(KEY) : document.with(KEY, new Fields(unused.origin(), byType));
    }

    private static YamlValue over(Fields type, YamlValue written) {
        if (!(written instanceof YamlValue.Items list)) {
            return written;
        }
        return new YamlValue.Items(
                list.origin(),
                list.items().stream()
                        .map(item ->
                                item instanceof Fields keys ? keys.without("id").over(type) : item)
                        .toList());
    }

    private static List<Fields> types(Fields document) {
        boolean sumo = NodeRuleShorthand.isSumo(document);
        YamlValue listed = sumo
                ? document.section("road").get("nodes")
                : document.section(DemandShorthand.KEY).get("types");
        var types = new ArrayList<Fields>();
        if (listed instanceof YamlValue.Items list) {
            for (YamlValue item : list.items()) {
                if (item instanceof Fields keys) {
                    types.add(sumo ? keys.section(NodeRuleShorthand.VEHICLE) : keys);
                }
            }
        }
        return types;
    }

    /** Refuses a difference in what is settled for a type as a whole. */
    static void check(Scenario scenario, KeyErrors errors) {
        Map<String, List<VehicleSpec>> variants = Objects.requireNonNullElse(scenario.variants(), Map.of());
        boolean byRadio = scenario.demand() != null && scenario.demand().cavShare() != null;
        String fix = " between the vehicles of one type. List several types, or add shared: true.";
        for (VehicleSpec type : scenario.arrivingTypes()) {
            for (VehicleSpec variant : variants.getOrDefault(type.id(), List.of())) {
                if (!Objects.equals(ExternalSpec.of(type), ExternalSpec.of(variant))) {
                    errors.refuse(type, "controller", "is external, which cannot differ" + fix);
                }
                if (!Objects.equals(type.platoon(), variant.platoon())) {
                    errors.refuse(type, "platoon", "cannot differ" + fix);
                }
                if (byRadio && type.connected() != variant.connected()) {
                    errors.refuse(
                            type,
                            Objects.equals(type.radio(), variant.radio()) ? "controller" : "radio",
                            "decides who has a radio, which with cav_share cannot differ" + fix);
                }
            }
        }
    }
}
