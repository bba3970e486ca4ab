package v2x.radio;

import java.util.PriorityQueue;
import org.jspecify.annotations.Nullable;

/** A receiver's messages in flight, by when they are due. Only those that overtake another need sorting. */
final class DeliveryQueue {
    private @Nullable LinkMessage first;
    private @Nullable LinkMessage last;
    private @Nullable PriorityQueue<LinkMessage> overtaking;
    private long added;

    void add(LinkMessage message) {
        message.number = added++;
        if (last == null) {
            first = message;
        } else if (last.dueTick <= message.dueTick) {
            last.next = message;
        } else {
            overtaking = overtaking == null ? new PriorityQueue<>(2) : overtaking;
            overtaking.add(message);
            return;
        }
        last = message;
    }

    /** {@link Long#MAX_VALUE} if it is empty. */
    long nextDueTick() {
        LinkMessage next = peek();
        return next == null ? Long.MAX_VALUE : next.dueTick;
    }

    /** Removes the next message, if that is due by this tick. */
    @SuppressWarnings("ReferenceEquality")
    @Nullable
    LinkMessage poll(long tick) {
        LinkMessage due = peek();
        if (due == null || due.dueTick > tick) {
            return null;
        }
        if (overtaking != null && due != first) {
            return overtaking.remove();
        }
        first = due.next;
        due.next = null;
        if (first == null) {
            last = null;
        }
        return due;
    }

    /** Whatever has overtaken is due before the last in line, so the line never ends first. */
    private @Nullable LinkMessage peek() {
        LinkMessage other = overtaking == null ? null : overtaking.peek();
        return other != null && first != null && other.compareTo(first) < 0 ? other : first;
    }
}
