package v2x.core.driving;

import java.time.Duration;
import org.jspecify.annotations.Nullable;
import v2x.core.InputException;
import v2x.core.config.Key;
import v2x.core.config.TypeName;
import v2x.core.node.Briefing;
import v2x.core.scenario.VehicleSpec;
import v2x.core.units.Dimension;

/** The controller type {@code station}: a vehicle outside the run, which is wherever its CAMs say. */
@TypeName(
        value = "station",
        doc = "an outside vehicle, which is wherever its CAMs say; needs --cam and --clock realtime")
public record OutsideStation(
        @Key(
                value = "id",
                fallback = "-1",
                doc = "its ETSI station id, or -1 for the first station that turns up on its lane")
        long id,

        @Key(
                value = "max_age",
                fallback = "1s",
                positive = true,
                needsUnit = true,
                max = 30,
                doc = "a CAM stamped further from now is stale")
        Duration maxAge,

        @Key(
                value = "max_offset",
                unit = Dimension.LENGTH,
                fallback = "3m",
                positive = true,
                max = 100,
                doc = "a CAM further from a lane's centre is far away")
        double maxOffsetM,

        @Key(
                value = "range",
                unit = Dimension.LENGTH,
                fallback = "1km",
                positive = true,
                max = 10_000,
                doc = "a first CAM further from every vehicle, and from its own position, is far away")
        double rangeM,

        @Key(value = "timeout", fallback = "3s", positive = true, doc = "the silence after which it leaves the road")
        Duration timeout)
        implements ControlLaw {
    /** The id that matches any station. */
    public static final long ANY = -1;
    /** The greatest ETSI station id. */
    public static final long LAST_ID = 4_294_967_295L;

    public OutsideStation {
        if (id < ANY || id > LAST_ID) {
            throw new InputException("id is " + id + ", but a station's lies from 0 to " + LAST_ID
                    + ". Leave it out to take any station.");
        }
    }

    /** The vehicle's station, or null if the run itself drives it. */
    public static @Nullable OutsideStation of(VehicleSpec vehicle) {
        return vehicle.controller() instanceof OutsideStation station ? station : null;
    }

    @Override
    public boolean reads(int placesAhead, boolean first) {
        return false;
    }

    @Override
    public Controller start(VehicleSpec vehicle, Briefing briefing) {
        throw new InputException("an outside station drives itself, so " + vehicle.id() + " cannot be simulated here.");
    }
}
