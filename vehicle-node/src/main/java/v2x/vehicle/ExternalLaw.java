package v2x.vehicle;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import v2x.core.config.AddedKey;
import v2x.core.config.Key;
import v2x.core.config.TypeName;
import v2x.core.driving.ControlLaw;
import v2x.core.driving.Controller;
import v2x.core.external.ExternalSpec;
import v2x.core.node.Briefing;
import v2x.core.scenario.VehicleSpec;
import v2x.core.units.Dimension;

/** Leaves the driving to a program. */
@TypeName(value = "external", doc = ExternalSpec.DOC)
public record ExternalLaw(
        @Key(value = "program", fallback = Key.ABSENT, doc = PROGRAM_DOC) @Nullable
        String program,

        @Key(value = "params", fallback = Key.ABSENT, doc = PARAMS_DOC) @Nullable
        Map<String, Object> params,

        @AddedKey
        @Key(
                value = "period",
                unit = Dimension.PERIOD,
                fallback = Key.ABSENT,
                positive = true,
                needsUnit = true,
                doc = "the time between observations; if left out, the beacon's period, or the tick with networks")
        @Nullable
        Duration period,

        @AddedKey @Key(value = "hears", fallback = Key.ABSENT, doc = HEARS_DOC) @Nullable
        List<String> hears)
        implements ControlLaw, ExternalSpec {

    @Override
    public Controller start(VehicleSpec vehicle, Briefing briefing) {
        return new ExternalDriver(vehicle, briefing, this);
    }

    @Override
    public boolean needs(int placesAhead, boolean first) {
        return placesAhead == 1;
    }
}
