/**
 * The planners of {@link v2x.control.spatial} as controllers for a scenario: their keys, and the translation of roads
 * and messages. Start with {@link v2x.control.planning.SpatialMpc}.
 */
package v2x.control.planning;
