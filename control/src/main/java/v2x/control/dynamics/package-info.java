/**
 * How a vehicle moves under a command. Start with {@link v2x.control.dynamics.PointMass}.
 */
package v2x.control.dynamics;
