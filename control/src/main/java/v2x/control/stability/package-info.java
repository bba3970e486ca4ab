/**
 * Linear stability of a string of vehicles, on the open road and on a ring. Delays are kept exact. Start with {@link
 * v2x.control.stability.Linearised}, which {@link v2x.control.stability.MltString} and {@link
 * v2x.control.stability.MixedString} implement.
 */
package v2x.control.stability;
