package v2x.results.metrics;

/** A stretch of time in which a link was open, and so had an age of information. */
public record LinkSpan(String sender, String receiver, String kind, String network, long startTick, long endTick) {}
