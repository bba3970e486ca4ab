package v2x.core.driving;

import java.util.List;
import org.jspecify.annotations.Nullable;
import v2x.core.external.Outgoing;
import v2x.core.message.Packet;
import v2x.core.message.Payload;
import v2x.core.message.PlannedPath;
import v2x.core.topology.Row;

/**
 * Drives one vehicle. It must use no clock, thread, socket or unseeded random numbers, or runs will not repeat. Nor
 * may it share mutable state with another vehicle's controller, which can be in another process or on another thread.
 */
public interface Controller {
    /** The {@link #mode} of a controller that has nothing special to report. */
    String USUAL_MODE = "normal";
    /** The acceleration asked for in this tick. The vehicle applies its guard, limits and lag afterwards. */
    double commandMps2(Situation now);

    /** The front-to-front distance that it wants to its predecessor in the order, or NaN. Settling is judged by it. */
    default double desiredSpacingM(Situation now) {
        return Double.NaN;
    }

    /** The curvature of the path asked for in this tick, less the road's. It is read after {@link #commandMps2}. */
    default double curvaturePerM() {
        return 0;
    }

    /**
     * The most acceleration that the road allows in a tick in which the {@link v2x.core.scenario.Stale.Fallback} sets the
     * speed. The controller goes on steering, so {@link #curvaturePerM} is read after this.
     */
    default double fallbackLimitMps2(Situation now) {
        return Double.POSITIVE_INFINITY;
    }

    /** Plans at a beacon's border, and returns what to publish. Its law must say that it {@code plans}. */
    default @Nullable PlannedPath plan(Situation now) {
        return null;
    }

    /**
     * Whether to send the vehicle's state at a beacon's border, for an event-triggered scheme.
     *
     * @param due whether the scenario's beacon rule would send it
     */
    default boolean sendState(Situation now, boolean due) {
        return due;
    }

    /** What to tell roadside units at a beacon's border, if its law's equipment is {@link Equipment#ROADSIDE}. */
    default @Nullable Payload report(Situation now) {
        return null;
    }

    /** Messages to send at a beacon's border, each on {@code vehicle/{id}/{kind}}, if the vehicle's radio also listens. */
    default List<Payload> messages(Situation now) {
        return List.of();
    }

    /**
     * Messages that are each for all or for one node, on the network that each names. It is asked at a beacon's border,
     * or in every tick if the scenario has {@code networks}, if the vehicle's radio also listens.
     */
    default List<Outgoing> send(Situation now) {
        return List.of();
    }

    /** Whether an input besides its neighbours' states has timed out, so that the vehicle's fallback should drive. */
    default boolean lacksInput(Situation now) {
        return false;
    }

    /**
     * Topic filters to listen to besides those of its {@link Equipment}, as {@link v2x.core.message.Topics} makes them. It
     * is asked as the vehicle comes onto the road, and whenever its row changes.
     */
    default List<String> subscriptions(Row row) {
        return List.of();
    }

    /**
     * Takes each message that the radio delivers, if it has {@link #subscriptions} or its law's equipment is
     * {@link Equipment#ROADSIDE}. A message may be older than the last.
     */
    default void hear(Packet packet) {}

    /** Whether it has decided to leave the ramp. Others see its signal, and where the road allows it changes lane. */
    default boolean merging() {
        return false;
    }

    /**
     * On a SUMO network, 1 asks for the next lane to the left and -1 for that to the right. It is read once at the end of
     * each round, and SUMO changes lane only if that is safe then.
     */
    default int laneChange() {
        return 0;
    }

    /** Whether the last plan had to give up a constraint. */
    default boolean infeasible() {
        return false;
    }

    /** How much later than planned it follows its predecessor, or NaN. */
    default double headwayErrorS() {
        return Double.NaN;
    }

    /** One word for what it is doing, for the results. */
    default String mode() {
        return USUAL_MODE;
    }
}
