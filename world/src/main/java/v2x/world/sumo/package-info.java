/** Ground truth from SUMO, which drives the other traffic and supplies the sensors. Start with {@code SumoWorld}. */
package v2x.world.sumo;
