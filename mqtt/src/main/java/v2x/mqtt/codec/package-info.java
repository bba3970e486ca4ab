/** Turns messages into the bytes of MQTT payloads and back. Start with {@link v2x.mqtt.codec.MessageCodec}. */
package v2x.mqtt.codec;
