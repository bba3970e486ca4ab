package v2x.core.node;

import java.util.List;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import v2x.core.driving.Readings;
import v2x.core.external.Remote;
import v2x.core.message.Fix;
import v2x.core.message.Order;
import v2x.core.message.Packet;
import v2x.core.message.Payload;
import v2x.core.scenario.Event;
import v2x.core.topology.Row;

/**
 * A vehicle or a roadside unit. In each round its host calls {@link #sense}, then {@link #receive} and {@link #step}
 * for each tick, then {@link #send} and {@link #truth} at the closing border.
 */
public interface Node {
    /** The radio topic filters that it listens to. Returning the same list object means no change. */
    List<String> subscriptions();

    default void sense(long tick, Readings readings) {}

    /** Takes the busy ratio that its station last measured on a shared radio. */
    default void senseBusyRatio(double share) {}

    /** Takes its row from the conductor, on a road with no roadside unit to give it. */
    default void follow(Row row) {}

    /** The row that a vehicle has now. */
    default Row row() {
        return Order.NONE.row();
    }

    /** Comes onto the road. */
    default void enter(double positionM, double speedMps) {}

    /** Learns what has become of its vehicle on a SUMO network, before each round. */
    default void followSumo(SumoFeedback feedback) {}

    /** Learns where the outside station that it stands for was. */
    default void locate(Fix fix) {}

    /** Takes an event that names it as soon as its host knows of that. A controller must learn nothing from this. */
    default void expect(Event event) {}

    /** Takes an event that names it, just before the tick at which that begins. */
    default void undergo(Event event) {}

    /** Whether {@link #send} solves for a plan, so that its time is worth measuring. */
    default boolean plans() {
        return false;
    }

    /** Its side towards the program that controls it, if one does. */
    default @Nullable Remote remote() {
        return null;
    }

    void receive(Packet packet);

    /** Advances from {@code tick} to the next. */
    default void step(long tick) {}

    /** Advances through ticks in which nothing reaches it. */
    default void step(long fromTick, long toTick) {
        for (long tick = fromTick; tick < toTick; tick++) {
            step(tick);
        }
    }

    /** Sends whatever is due at this border. */
    void send(long tick, BiConsumer<String, Payload> radio);

    /** What a vehicle on the road believes at this border. Asking must change nothing. */
    default @Nullable Outlook outlook() {
        return null;
    }

    /** Says that nobody reads the sums in its {@link #truth}, so that it need not keep them. */
    default void skipSums() {}

    /** A vehicle's true state, with its sums since the last call. Roadside units have none. */
    default @Nullable Truth truth() {
        return null;
    }
}
