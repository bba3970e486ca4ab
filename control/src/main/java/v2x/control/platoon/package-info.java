/**
 * The standard platooning laws. Each is the published law near its steady gap, and none avoids a crash by itself. Start
 * with {@link v2x.control.platoon.PathCacc}; {@link v2x.control.platoon.PlatoonFollower} holds what they share.
 */
package v2x.control.platoon;
