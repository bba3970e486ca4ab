/**
 * Roads. A position is the distance along the centre line; on an on-ramp both lanes share one axis, so that
 * vehicles can be ordered before they meet. Start with {@link v2x.core.road.Road}.
 */
package v2x.core.road;
