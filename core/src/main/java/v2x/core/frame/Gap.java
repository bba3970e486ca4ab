package v2x.core.frame;

/** Bumper to bumper to the vehicle physically ahead, and how fast that distance shrinks. */
public record Gap(double gapM, double closingMps) {}
