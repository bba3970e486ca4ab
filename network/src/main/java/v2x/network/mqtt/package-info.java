/**
 * The MQTT transport, on Paho, and the frame of a process that takes part in a run through it. Start with {@link
 * v2x.network.mqtt.MqttTransport}.
 */
package v2x.network.mqtt;
