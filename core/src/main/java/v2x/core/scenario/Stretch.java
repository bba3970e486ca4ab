package v2x.core.scenario;

import v2x.core.InputException;
import v2x.core.config.Key;
import v2x.core.units.Dimension;

/** A closed interval of positions along the road. */
public record Stretch(
        @Key(value = "from", unit = Dimension.LENGTH, doc = "where it starts")
        double fromM,

        @Key(value = "to", unit = Dimension.LENGTH, doc = "where it ends")
        double toM) {
    public Stretch {
        if (toM < fromM) {
            throw new InputException("to lies before from. Swap them.");
        }
    }

    public boolean contains(double positionM) {
        return fromM <= positionM && positionM <= toM;
    }
}
