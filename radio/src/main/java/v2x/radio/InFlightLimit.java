package v2x.radio;

import java.util.PriorityQueue;

/** The most messages that a link holds. As in netem's queue, a message keeps its place until its delay is over. */
final class InFlightLimit {
    private final int capacity;
    private final PriorityQueue<Long> arrivalsNanos = new PriorityQueue<>(2);

    InFlightLimit(int capacity) {
        this.capacity = capacity;
    }

    /** A message that arrives at this very time has made room. */
    boolean isFull(long nowNanos) {
        while (!arrivalsNanos.isEmpty() && arrivalsNanos.element() <= nowNanos) {
            arrivalsNanos.remove();
        }
        return arrivalsNanos.size() >= capacity;
    }

    void hold(long untilNanos) {
        arrivalsNanos.add(untilNanos);
    }
}
