/**
 * Roads. A {@link v2x.core.road.Road} says where its lanes are and who is in whose way. It may add a {@link
 * v2x.core.road.Merge} or a {@link v2x.core.road.LaneLayout}. The rest of v2x asks only these three interfaces, so a
 * plugin's road can do all that the four built-in ones do.
 */
package v2x.core.road;
