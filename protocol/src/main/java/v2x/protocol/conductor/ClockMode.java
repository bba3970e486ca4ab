package v2x.protocol.conductor;

/**
 * How a run's time follows the wall clock.
 *
 * @param realtime whether the hosts follow the wall clock and wait for nothing, instead of going in lock-step
 * @param speed simulated seconds for each second on the wall
 */
public record ClockMode(boolean realtime, double speed) {
    public static final ClockMode UNPACED = new ClockMode(false, RoundPacer.UNPACED);
}
