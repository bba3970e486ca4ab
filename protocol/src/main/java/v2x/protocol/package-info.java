/**
 * The emulation plane: what conductor, hosts and monitor tell each other, unseen by controllers. Any message may
 * be lost, repeated or overtaken, so whoever waits asks again and duplicates are ignored. Start with {@link
 * v2x.protocol.EmuMessage}.
 */
package v2x.protocol;
