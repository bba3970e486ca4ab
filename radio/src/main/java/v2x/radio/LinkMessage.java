package v2x.radio;

import org.jspecify.annotations.Nullable;
import v2x.core.channel.LossCause;
import v2x.core.frame.Reception;
import v2x.core.message.Packet;

/** A message on its way to one receiver. */
final class LinkMessage implements Comparable<LinkMessage> {
    final String topic;
    final Packet packet;
    private final RadioLink link;
    private final int index;

    long delayNanos;
    long dueTick;
    boolean reported;

    // Its place in a DeliveryQueue.
    long number;

    @Nullable
    LinkMessage next;

    /** {@code index} is how many messages its link took before it at the same tick. */
    LinkMessage(String topic, Packet packet, RadioLink link, int index) {
        this.topic = topic;
        this.packet = packet;
        this.link = link;
        this.index = index;
    }

    /** The duplicate that a link makes. */
    LinkMessage copy() {
        return new LinkMessage(topic, packet, link, index);
    }

    Reception report(Reception.Outcome outcome, long tick, long reportedDelayNanos, @Nullable LossCause cause) {
        boolean first = !reported;
        reported = true;
        return new Reception(
                packet.sender(),
                packet.payload().kind(),
                packet.seq(),
                packet.tick(),
                outcome,
                tick,
                reportedDelayNanos,
                first,
                cause,
                link.network(),
                index);
    }

    @Override
    public int compareTo(LinkMessage other) {
        return dueTick != other.dueTick ? Long.compare(dueTick, other.dueTick) : Long.compare(number, other.number);
    }
}
