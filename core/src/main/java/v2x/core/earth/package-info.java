/** Where a scenario's map lies on the WGS 84 ellipsoid. No run's result depends on it. Start with {@link Origin}. */
package v2x.core.earth;
