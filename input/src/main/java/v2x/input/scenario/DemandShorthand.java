package v2x.input.scenario;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import v2x.input.config.YamlValue;
import v2x.input.config.YamlValue.Fields;

/** Fills in what a demand may leave out, before it is bound. */
final class DemandShorthand {
    static final String KEY = "demand";

    private DemandShorthand() {}

    static Fields expand(Fields document) {
        if (!(document.get(KEY) instanceof Fields demand)) {
            return document;
        }
        Fields filled = withTypes(demand, document.get("defaults"));
        if (demand.get("lanes") instanceof Fields lanes) {
            var byLane = new LinkedHashMap<String, YamlValue>();
            lanes.fields().forEach((lane, inflow) -> byLane.put(lane.toLowerCase(Locale.ROOT), withArrivals(inflow)));
            filled = filled.with("lanes", new Fields(lanes.origin(), byLane));
        }
        return document.with(KEY, filled);
    }

    /** Merges each vehicle type into the defaults. With no types, the defaults are the only one. */
    private static Fields withTypes(Fields demand, @Nullable YamlValue defaults) {
        YamlValue types = demand.get("types");
        if (YamlValue.hasNoItems(types)) {
            types = YamlValue.of(List.of(Map.of("id", "car")), demand.origin().child("types"));
        }
        if (!(types instanceof YamlValue.Items list)) {
            return demand;
        }
        List<YamlValue> filled = list.items().stream()
                .map(type -> type instanceof Fields keys ? completed(keys, defaults) : type)
                .toList();
        return demand.with("types", new YamlValue.Items(list.origin(), filled));
    }

    private static Fields completed(Fields type, @Nullable YamlValue defaults) {
        Fields keys = defaults instanceof Fields ? (Fields) Overrides.merge(defaults, type) : type;
        keys = keys.get("controller") == null ? keys.withText("controller", "idm-plus") : keys;
        return keys.get("speed") == null ? keys.withText("speed", "25m/s") : keys;
    }

    /** A lone time is short for {at: time}. */
    private static YamlValue withArrivals(YamlValue inflow) {
        if (!(inflow instanceof Fields fields && fields.get("arrivals") instanceof YamlValue.Items list)) {
            return inflow;
        }
        List<YamlValue> arrivals = list.items().stream()
                .map(item -> item instanceof YamlValue.Text ? item.asSection("at") : item)
                .toList();
        return fields.with("arrivals", new YamlValue.Items(list.origin(), arrivals));
    }
}
