/**
 * What the built-in shared radios have in common: stations, background traffic, propagation, and the verdict on a frame.
 *
 * <p>Time is whole microseconds and power is a {@code long} in units of 10<sup>-18</sup> mW, so no sum depends on its
 * order. Each draw is a hash, and none depends on who subscribes. Start with {@link v2x.radio.air.RadioChannel}.
 */
package v2x.radio.air;
