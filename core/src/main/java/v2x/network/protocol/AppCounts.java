package v2x.network.protocol;

/**
 * What became of the messages of a run's applications. Each that was {@code published} is in exactly one of the next
 * five counts.
 *
 * @param sent given to its node's radio
 * @param local on a topic that does not cross
 * @param tooLarge larger than the radio carries
 * @param dropped beyond what an endpoint takes in one second
 * @param unsent its vehicle was off the road, or the run ended first
 * @param received messages that reached another endpoint, counted at each
 * @param unread messages that a subscriber did not get, since it had stopped reading
 */
public record AppCounts(
        long published, long sent, long local, long tooLarge, long dropped, long unsent, long received, long unread) {}
