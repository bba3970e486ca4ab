package v2x.core.road;

import v2x.core.InputException;
import v2x.core.config.Key;
import v2x.core.units.Dimension;

/** The end of a lane in a {@link LaneLayout}. The road's edge closes in along a linear taper. */
public record LaneDrop(
        @Key(value = "change_from", unit = Dimension.LENGTH, fallback = "0m", doc = "where vehicles may leave the lane")
        double changeFromM,

        @Key(value = "taper_from", unit = Dimension.LENGTH, doc = "where it starts to narrow")
        double taperFromM,

        @Key(value = "ends_at", unit = Dimension.LENGTH, doc = "where it is gone")
        double endsAtM) {
    public LaneDrop {
        requireOrder(changeFromM, taperFromM, endsAtM);
    }

    static void requireOrder(double changeFromM, double taperFromM, double endsAtM) {
        if (!(changeFromM <= taperFromM && taperFromM < endsAtM)) {
            throw new InputException("change_from, taper_from and ends_at must follow each other along the road.");
        }
    }

    /** How much of the lane's width is left at a position, from 1 down to 0. */
    public double openShare(double positionM) {
        return Math.max(0, Math.min(1, (endsAtM - positionM) / (endsAtM - taperFromM)));
    }
}
