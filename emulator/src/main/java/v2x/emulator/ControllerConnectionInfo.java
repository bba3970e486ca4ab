package v2x.emulator;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import v2x.core.message.Topics;
import v2x.core.scenario.NodeSpec;
import v2x.core.scenario.Scenario;
import v2x.gateway.program.ProgramSettings;
import v2x.mqtt.BrokerAddress;
import v2x.mqtt.TopicEscapes;

/** The instructions for connecting a controller to a run over MQTT. */
public final class ControllerConnectionInfo {
    private static final int MOST_NAMED = 12;

    private ControllerConnectionInfo() {}

    /** Empty if no node waits for one. It shows the password of the embedded broker's {@code guest}, never the user's. */
    public static Optional<String> of(
            Scenario scenario,
            ProgramSettings programSettings,
            BrokerAddress broker,
            @Nullable BrokerAddress guest,
            String run) {
        List<String> ids = ControllerOverrides.unserved(scenario, programSettings).stream()
                .map(NodeSpec::id)
                .toList();
        if (ids.isEmpty()) {
            return Optional.empty();
        }
        String id = ids.size() == 1 && scenario.nodes().stream().anyMatch(node -> ids.contains(node.id()))
                ? ids.get(0)
                : "+";
        String settings = "V2X_BROKER=" + broker + " V2X_RUN=" + run
                + (guest == null
                        ? ""
                        : " " + BrokerAddress.USERNAME + "=" + guest.username() + " " + BrokerAddress.PASSWORD + "="
                                + guest.password());
        return Optional.of(String.join(
                System.lineSeparator(),
                "Waiting for a controller for " + String.join(", ", ids.subList(0, Math.min(MOST_NAMED, ids.size())))
                        + (ids.size() > MOST_NAMED ? " and more" : "") + ". Start it with these settings"
                        + (guest == null
                                        && (broker.username() != null
                                                || broker.files().certificate() != null)
                                ? " and your broker's credentials:"
                                : ":"),
                "  " + settings,
                "It reads " + TopicEscapes.escape("v2x/" + run + "/" + Topics.observation(id), broker.limits())
                        + ", and answers on the same topic with command as its last level."));
    }
}
