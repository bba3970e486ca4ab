package v2x.protocol;

import org.jspecify.annotations.Nullable;
import v2x.core.driving.Readings;
import v2x.core.topology.Row;

/** What the world tells one node at a border: a sensor sample, a new row, where it comes onto the road; each if any. */
public record NodeInput(
        @Nullable Readings readings,
        @Nullable Row row,
        @Nullable Entry entry) {
    public record Entry(double positionM, double speedMps) {}
}
