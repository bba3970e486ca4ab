/** The broker that a run starts when the user names none. Start with {@link v2x.mqtt.broker.EmbeddedBroker}. */
package v2x.mqtt.broker;
