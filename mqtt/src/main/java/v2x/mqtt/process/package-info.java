/** The start and end of a process that the conductor launches. Start with {@link v2x.mqtt.process.ChildProcess}. */
package v2x.mqtt.process;
