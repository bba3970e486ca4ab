/**
 * The broker that a run starts when the user names none. Netty reads and writes the packets of MQTT 3.1, 3.1.1 and 5,
 * and this package has the accounts, sessions and routing. Start with {@link v2x.mqtt.broker.EmbeddedBroker}.
 */
package v2x.mqtt.broker;
