/**
 * How published messages pass between a process and its broker: through Paho, or past it on the same socket, which is
 * faster. The rest of the transport needs only {@link PublishPath}.
 */
package v2x.mqtt.socket;
