/** The delay models. Each is a record that implements {@link v2x.core.channel.DelayModel}. */
package v2x.radio.delay;
