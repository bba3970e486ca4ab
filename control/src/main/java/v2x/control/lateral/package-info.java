/**
 * Steering laws that hold a vehicle on a curved centre line, in time, and the Riccati equation behind their gains.
 *
 * <p>Offsets, headings, steering angles and curvatures are positive to the left. Equal inputs give equal bits. Start
 * with {@link v2x.control.lateral.ExtendedLqr}.
 */
package v2x.control.lateral;
