/**
 * Drivers in traffic: human models, and the two connected vehicles that a roadside unit guides. Whatever a unit says,
 * following and the decision to merge rest on the vehicle's own sensors. Start with {@link v2x.control.traffic.Gipps}.
 */
package v2x.control.traffic;
