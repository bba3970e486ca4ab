package v2x.input.scenario;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import v2x.input.config.YamlValue;
import v2x.input.config.YamlValue.Fields;

/** Fills in what a demand may leave out, before it is bound. */
final class DemandShorthand {
    static final String KEY = "demand";
    private static final Map<String, String> USUAL_TYPE = Map.of("speed", "25m/s", "controller", "idm-plus");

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

    /** Each type lies over the defaults. With no types, the defaults are the only one. */
    private static Fields withTypes(Fields demand, @Nullable YamlValue defaults) {
        YamlValue types = demand.get("types");
        if (types == null
                || types instanceof YamlValue.Empty
                || (types instanceof YamlValue.Items none && none.items().isEmpty())) {
            types = YamlValue.of(List.of(Map.of("id", "car")), demand.origin().child("types"));
        }
        if (!(types instanceof YamlValue.Items list)) {
            return demand;
        }
        var filled = new ArrayList<YamlValue>();
        for (YamlValue type : list.items()) {
            YamlValue own =
                    defaults instanceof Fields && type instanceof Fields ? Overrides.merge(defaults, type) : type;
            for (Map.Entry<String, String> usual : new TreeMap<>(USUAL_TYPE).entrySet()) {
                if (own instanceof Fields fields && fields.get(usual.getKey()) == null) {
                    own = fields.with(
                            usual.getKey(), new YamlValue.Text(own.origin().child(usual.getKey()), usual.getValue()));
                }
            }
            filled.add(own);
        }
        return demand.with("types", new YamlValue.Items(list.origin(), filled));
    }

    /** A lone time is short for {at: time}. */
    private static YamlValue withArrivals(YamlValue inflow) {
        if (!(inflow instanceof Fields fields && fields.get("arrivals") instanceof YamlValue.Items list)) {
            return inflow;
        }
        List<YamlValue> arrivals = list.items().stream()
                .map(item -> item instanceof YamlValue.Text ? new Fields(item.origin(), Map.of("at", item)) : item)
                .toList();
        return fields.with("arrivals", new YamlValue.Items(list.origin(), arrivals));
    }
}
