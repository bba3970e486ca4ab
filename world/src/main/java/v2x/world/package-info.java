/**
 * Ground truth: what only the world may know. {@link v2x.world.World} turns the vehicles' true states into sensor
 * readings, gaps, collisions and the digest, with no I/O or clock.
 */
package v2x.world;
