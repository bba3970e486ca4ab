/**
 * Quantities as people type them ({@code 72 km/h}), read exactly into SI. Start with {@link
 * v2x.core.units.Dimension}.
 */
package v2x.core.units;
