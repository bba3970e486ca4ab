package v2x.protocol.conductor;

import java.util.LinkedHashSet;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import v2x.core.message.Topics;
import v2x.core.scenario.LinkRoute;
import v2x.core.scenario.Network;
import v2x.core.scenario.NodeSpec;
import v2x.core.scenario.RsuSpec;
import v2x.core.scenario.Scenario;
import v2x.input.config.InputErrors;
import v2x.input.config.SpellingHint;
import v2x.network.transport.RunFailure;

/** Ends a run in which a vehicle, or an RSU on the backhaul, addresses a node that it can never reach. A node does not know who else there is. */
final class AddressCheck {
    private final Scenario scenario;
    private @Nullable Set<String> ids;

    AddressCheck(Scenario scenario) {
        this.scenario = scenario;
    }

    /** Takes the topic of a message that nobody subscribes to. */
    void unheard(String topic) {
        boolean backhaul = Network.BACKHAUL.equals(Topics.networkOf(topic));
        String to = Topics.isOfRsu(topic) && !backhaul ? null : Topics.addresseeOf(topic);
        if (to == null || (!backhaul && scenario.expects(to))) {
            return;
        }
        if (ids == null) {
            ids = scenario.nodes().stream().map(NodeSpec::id).collect(Collectors.toCollection(LinkedHashSet::new));
        }
        String sent = Topics.senderOf(topic) + " sent a message to " + InputErrors.quote(to);
        if (!ids.contains(to)) {
            throw new RunFailure(sent + ", which is no vehicle or RSU. " + SpellingHint.hint(to, "", ids));
        }
        RsuSpec rsu = scenario.rsu(to);
        if (rsu == null && backhaul) {
            throw new RunFailure(sent + " via backhaul, which joins only RSUs. Leave out via.");
        }
        if (rsu != null) {
            throw new RunFailure(
                    sent
                            + (LinkRoute.of(scenario, topic, rsu) == null
                                    ? " via " + Topics.networkOf(topic) + ", but that unit is only on " + rsu.network()
                                            + ". Leave out via."
                                    : ", but that unit takes no " + Topics.kindOf(topic)
                                            + " that is addressed to it. Send it to all, or give the unit a program that hears it."));
        }
    }
}
