/** The loss models. Each is a record that implements {@link v2x.core.channel.LossModel}. */
package v2x.radio.loss;
