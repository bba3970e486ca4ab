/**
 * Reads a SUMO configuration and its inputs, with no need for SUMO itself.
 *
 * <p>A scenario holds them as one zip, so that they are saved and sent like any other file. Start with {@link
 * v2x.input.sumo.SumoFiles}, and with {@link v2x.input.sumo.SumoNetwork} for the map.
 */
package v2x.input.sumo;
