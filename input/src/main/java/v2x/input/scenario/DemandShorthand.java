package v2x.input.scenario;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import v2x.input.config.Distribution;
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
        Fields filled = typed(demand)
                .withEach(
                        "types",
                        type -> type instanceof Fields keys
                                ? completed(keys.over(document.section("defaults")))
                                : type);
        if (demand.get("lanes") instanceof Fields lanes) {
            var byLane = new LinkedHashMap<String, YamlValue>();
            lanes.fields().forEach((lane, inflow) -> byLane.put(lane.toLowerCase(Locale.ROOT), withArrivals(inflow)));
            filled = filled.with("lanes", new Fields(lanes.origin(), byLane));
        }
        return document.with(KEY, filled);
    }

    /** Before a flag that names a type, so that it can name the one that a demand leaves out. */
    static Fields withTypes(Fields document) {
        return document.get(KEY) instanceof Fields demand ? document.with(KEY, typed(demand)) : document;
    }

    /** With no types, the defaults are the only one. */
    private static Fields typed(Fields demand) {
        return YamlValue.hasNoItems(demand.get("types"))
                ? demand.with(
                        "types",
                        YamlValue.of(
                                List.of(Map.of("id", "car")), demand.origin().child("types")))
                : demand;
    }

    private static Fields completed(Fields type) {
        Fields driven = type.get("controller") == null ? type.withText("controller", "idm-plus") : type;
        return driven.get("speed") == null ? driven.withText("speed", "25m/s") : driven;
    }

    /** A lone time is short for {at: time}. */
    private static YamlValue withArrivals(YamlValue inflow) {
        return inflow instanceof Fields keys
                ? keys.withEach(
                        "arrivals",
                        item -> item instanceof YamlValue.Text || Distribution.isOne(item)
                                ? new Fields(item.origin(), Map.of("at", item))
                                : item)
                : inflow;
    }
}
