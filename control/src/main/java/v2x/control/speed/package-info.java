/**
 * Controllers that follow a given speed and look at nobody, as leaders do. Start with {@link
 * v2x.control.speed.SpeedTracker}.
 */
package v2x.control.speed;
