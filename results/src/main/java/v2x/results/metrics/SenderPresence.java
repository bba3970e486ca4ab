package v2x.results.metrics;

/** One stay of a sender on the road. Its links share it, so that they all end with it and nobody has to find them. */
final class SenderPresence {
    long endTick = Long.MAX_VALUE;
}
