/**
 * The channel. It acts on whole messages at the receiver, because MQTT runs on TCP, where a dropped packet is only
 * a late one. Start with {@link v2x.radio.RadioReceiver}.
 */
package v2x.radio;
