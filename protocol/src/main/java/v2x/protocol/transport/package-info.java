/**
 * How messages travel: through an MQTT broker, or as objects within one JVM. Conductor, hosts and monitor are
 * {@link v2x.protocol.transport.Participant}s, which cannot tell the two apart.
 */
package v2x.protocol.transport;
