/** Which outside CAMs to believe, and where on the road they put a vehicle. No I/O or clock. Start with {@link StationMatcher}. */
package v2x.gateway.station;
