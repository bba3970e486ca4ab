package v2x.core.driving;

/** Drives one vehicle. It must use no clock, thread, socket or unseeded chance, or runs will not repeat. */
public interface Controller {
    /** The acceleration asked for in this tick. The vehicle applies its guard, limits and lag afterwards. */
    double commandMps2(Situation now);

    /** The front-to-front distance that it wants to its predecessor in the order, or NaN. Settling is judged by it. */
    default double desiredSpacingM(Situation now) {
        return Double.NaN;
    }
}
