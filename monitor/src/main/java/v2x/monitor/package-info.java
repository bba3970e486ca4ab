/**
 * The monitor: it takes the conductor's frames and writes the run's folder. Start with {@link v2x.monitor.Monitor}.
 */
package v2x.monitor;
