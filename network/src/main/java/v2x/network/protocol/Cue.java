package v2x.network.protocol;

import com.fasterxml.jackson.annotation.JsonFormat;
import org.jspecify.annotations.Nullable;
import v2x.core.driving.Readings;
import v2x.core.topology.Row;

/** What the world tells one node at a border: a sensor sample and a new row, each only if there is one. */
@JsonFormat(shape = JsonFormat.Shape.ARRAY)
public record Cue(@Nullable Readings readings, @Nullable Row row) {}
