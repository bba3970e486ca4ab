package v2x.network.protocol;

import com.fasterxml.jackson.annotation.JsonFormat;

/** Names one radio message. The fingerprint of its bytes keeps an outsider's look-alike from passing for it. */
@JsonFormat(shape = JsonFormat.Shape.ARRAY)
public record Sent(String topic, long seq, long fingerprint) {}
