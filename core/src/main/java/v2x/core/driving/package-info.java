/**
 * The public controller API. A {@link v2x.core.driving.ControlLaw} is a record of parameters that starts a {@link
 * v2x.core.driving.Controller}, which sees the world only through a {@link v2x.core.driving.Situation}: its own
 * motion, its sensors, and what its radio delivered.
 */
package v2x.core.driving;
