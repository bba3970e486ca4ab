package v2x.protocol.transport;

import org.jspecify.annotations.Nullable;
import v2x.core.message.Packet;
import v2x.protocol.EmuMessage;

/** A message as it arrived. The body is a {@link Packet}, an {@link EmuMessage}, or null for junk. */
public record Envelope(String topic, @Nullable Object body, long fingerprint) {}
