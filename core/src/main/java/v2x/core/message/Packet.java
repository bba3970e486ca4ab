package v2x.core.message;

/** A radio message. Its sequence number counts from 0 on each topic, and its tick is when it was sent. */
public record Packet(String sender, long seq, long tick, double timeS, Payload payload) {}
