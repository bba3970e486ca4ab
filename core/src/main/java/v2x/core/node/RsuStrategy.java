package v2x.core.node;

import java.util.List;
import java.util.Optional;
import v2x.core.config.Choice;
import v2x.core.message.Sighting;
import v2x.core.scenario.RsuSpec;
import v2x.core.scenario.Scenario;

/** A roadside unit's parameters, and its factory. */
@Choice("RSU type")
public interface RsuStrategy {
    /** {@code roster} holds the state at time zero of every vehicle in its range. */
    Node start(RsuSpec rsu, Briefing briefing, List<Sighting> roster);

    /** Whether it tells each vehicle its row. */
    boolean givesOrders();

    /** Whether, with {@code via} or {@code compute} and no {@code period}, it acts in every tick, as a server does. */
    default boolean answersAtOnce() {
        return false;
    }

    /** Why it cannot work in a scenario, if it cannot: the rest of a sentence that starts with its type. */
    default Optional<String> objection(RsuSpec rsu, Scenario scenario) {
        return Optional.empty();
    }
}
