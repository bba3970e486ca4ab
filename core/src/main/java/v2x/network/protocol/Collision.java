package v2x.network.protocol;

/** The first overlap of two vehicles. {@code behind} is the one that was behind as the round began. */
public record Collision(double timeS, String behind, String ahead, double positionM) {}
