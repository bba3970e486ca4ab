/**
 * Starts SUMO and talks to it over TraCI, its remote-control protocol.
 *
 * <p>Nothing here knows of nodes or scenarios. No SUMO outlives its {@link v2x.world.sumo.traci.SumoProcess}, and every
 * failure quotes SUMO. Start with {@link v2x.world.sumo.traci.TraciClient}.
 */
package v2x.world.sumo.traci;
