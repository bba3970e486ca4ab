package v2x.core.frame;

import com.fasterxml.jackson.annotation.JsonFormat;

/** Bumper to bumper to the vehicle physically ahead, and how fast that distance shrinks. */
@JsonFormat(shape = JsonFormat.Shape.ARRAY)
public record Gap(double gapM, double closingMps) {}
