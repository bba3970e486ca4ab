/**
 * Linear stability of a string of vehicles, on the open road and on a ring. Delays are kept exact. Start with {@link
 * v2x.control.stability.LinearisedString}, which {@link v2x.control.stability.MltStringModel} and {@link
 * v2x.control.stability.MixedStringModel} implement.
 */
package v2x.control.stability;
