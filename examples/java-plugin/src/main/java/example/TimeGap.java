package example;

import v2x.core.config.Key;
import v2x.core.config.TypeName;
import v2x.core.driving.Contact;
import v2x.core.driving.ControlLaw;
import v2x.core.driving.Controller;
import v2x.core.node.Briefing;
import v2x.core.scenario.VehicleSpec;
import v2x.core.units.Dimension;

/** Each component is a key of the scenario, as in {@code controller: {type: time-gap, headway: 800ms}}. */
@TypeName(value = "time-gap", doc = "keeps a time gap to its predecessor, by radio alone")
public record TimeGap(
        @Key(value = "headway", unit = Dimension.TIME, fallback = "1s", positive = true, doc = "the time gap")
        double headwayS,

        @Key(value = "gain", fallback = "0.5", positive = true, doc = "how fast a gap error decays, in 1/s")
        double gainPerS)
        implements ControlLaw {

    private static final double GAP_AT_REST_M = 2;

    /** Called once for each vehicle and run. A controller with state would be a class of its own. */
    @Override
    public Controller start(VehicleSpec vehicle, Briefing briefing) {
        return now -> {
            if (now.ahead().isEmpty() || !now.ahead().get(0).heard()) {
                return 0;
            }
            Contact ahead = now.ahead().get(0);
            double gapM = ahead.positionM() - ahead.last().lengthM() - now.positionM();
            double errorM = gapM - GAP_AT_REST_M - headwayS * now.speedMps();
            return (ahead.speedMps() - now.speedMps() + gainPerS * errorM) / headwayS;
        };
    }
}
