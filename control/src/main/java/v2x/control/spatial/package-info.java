/**
 * Model-predictive control in the spatial domain: a leader, car following and a cooperative lane change, after Ran Yi,
 * <i>Constrained Connected Automated Vehicle Trajectory Planning: A Spatial Dynamics Perspective</i> (2024). "The paper"
 * and equation numbers in this package refer to it.
 *
 * <p>The independent variable is the distance along the centre line, so a plan says when the vehicle will be at each
 * place, and a late plan needs no shifting. <i>Pace</i> is the inverse of speed. Offsets, headings and curvatures are
 * positive towards the lane that ends, where there is one. Equal inputs give equal bits.
 *
 * <p>{@link v2x.control.spatial.SpatialMpc} holds a scenario's keys, and {@link v2x.control.spatial.SpatialPlanner} makes
 * one plan. {@link v2x.control.spatial.SpatialDriver} drives by such plans, over a channel that loses them; start there.
 */
package v2x.control.spatial;
