package v2x.protocol;

import org.jspecify.annotations.Nullable;
import v2x.core.config.AddedField;
import v2x.core.driving.Readings;
import v2x.core.node.SumoFeedback;
import v2x.core.topology.Row;

/** What the world tells one node at a border: a sensor sample, a new row, where it comes onto the road; each if any. */
public record NodeInput(
        @Nullable Readings readings,
        @Nullable Row row,
        @Nullable Entry entry,
        @AddedField @Nullable SumoFeedback sumo) {
    /** On a road of our own. */
    public NodeInput(@Nullable Readings readings, @Nullable Row row, @Nullable Entry entry) {
        this(readings, row, entry, null);
    }

    public record Entry(double positionM, double speedMps) {}
}
