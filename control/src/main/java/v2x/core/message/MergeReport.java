package v2x.core.message;

import java.util.List;
import v2x.core.config.TypeName;

/**
 * What a vehicle tells a roadside unit at a merge.
 *
 * @param enteredS when it came onto the road
 * @param committed whether it has decided to leave the ramp
 * @param humans the vehicles without a radio that are next to it on its leg
 */
@TypeName(value = MergeReport.KIND, doc = "a vehicle's approach to a merge, for a roadside unit")
public record MergeReport(
        String leg, double enteredS, double positionM, double speedMps, boolean committed, List<Human> humans)
        implements Payload {
    public static final String KIND = "report";

    public record Human(String id, double positionM, double speedMps, boolean committed) {}

    @Override
    public String kind() {
        return KIND;
    }
}
