/**
 * Dynamics, control laws and planners as pure mathematics, in SI units. Equal inputs give equal bits: nothing here
 * reads a clock or a socket, and transcendental functions come from {@link StrictMath}.
 */
package v2x.control;
