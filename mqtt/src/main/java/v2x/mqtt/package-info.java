/** The MQTT transport, on Paho. Start with {@link v2x.mqtt.MqttTransport}. */
package v2x.mqtt;
