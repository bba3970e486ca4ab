package v2x.core.message;

import v2x.core.config.TypeName;

/** A roadside unit with a range says where it stands on the map, so that vehicles can choose which one serves them. */
@TypeName(value = RsuAdvert.KIND, doc = "where an RSU stands, and its range")
public record RsuAdvert(double eastM, double northM, double rangeM) implements Payload {
    public static final String KIND = "rsu-advert";

    @Override
    public String kind() {
        return KIND;
    }
}
