package v2x.monitor.live;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import v2x.core.InputException;
import v2x.core.channel.RadioModel;
import v2x.core.scenario.Event;
import v2x.core.scenario.Links;
import v2x.core.scenario.Scenario;
import v2x.core.scenario.Timing;
import v2x.input.config.InputErrors;
import v2x.input.config.SpellingHint;
import v2x.input.scenario.LiveEvent;
import v2x.protocol.ControlRequest;
import v2x.results.files.DecimalWriter;

/** The use of one of the page's controls, as it is posted. docs/start/live.md lists the actions. */
@JsonInclude(JsonInclude.Include.NON_NULL)
record PageCommand(
        @Nullable String action,
        @Nullable Double value,
        @Nullable String vehicle,
        @Nullable String from,
        @Nullable String to) {
    static final String RESTART = "restart";
    private static final String BRAKE_FOR = "2s";
    private static final List<String> ACTIONS = List.of(
            "pause",
            "resume",
            "step",
            "speed",
            "stop",
            RESTART,
            "loss",
            "delay",
            "background",
            "hold",
            "extrapolate",
            "guard",
            "unguard",
            "cut",
            "mend",
            "brake");

    /** {@code cars} are those on the road. */
    ControlRequest request(Scenario scenario, List<Scene.Car> cars) {
        Set<String> vehicles = new HashSet<>(cars.stream().map(Scene.Car::id).toList());
        Set<String> nodes = new HashSet<>(vehicles);
        scenario.rsus().forEach(rsu -> nodes.add(rsu.id()));
        String word = String.valueOf(action);
        return switch (word) {
            case "pause" -> ControlRequest.of(ControlRequest.Operation.PAUSE);
            case "resume" -> ControlRequest.of(ControlRequest.Operation.RESUME);
            case "stop" -> ControlRequest.of(ControlRequest.Operation.STOP);
            case "step" ->
                new ControlRequest(
                        ControlRequest.Operation.STEP, (double) Scene.roundsBetween(Timing.of(scenario)), null);
            case "speed" ->
                new ControlRequest(ControlRequest.Operation.SPEED, value == null ? null : within(0.001, 1e6), null);
            case "loss" -> event(Map.of("network", Map.of("loss", within(0, 1))));
            case "delay" -> event(Map.of("network", Map.of("delay", within(0, 60) + "s")));
            case "background" -> background(scenario.network().radio());
            case "hold", "extrapolate" -> event(Map.of("vehicle", Links.ANY, "policy", word));
            case "guard", "unguard" -> event(Map.of("vehicle", Links.ANY, "guard", word.equals("guard")));
            case "cut", "mend" ->
                event(Map.of(
                        "from", known("from", from, nodes), "to", known("to", to, nodes), "link", word.equals("mend")));
            case "brake" ->
                event(Map.of(
                        "vehicle",
                        known("vehicle", vehicle, vehicles),
                        "brake",
                        value == null ? weakestBrakeMps2(cars) : within(0.1, 20),
                        "for",
                        BRAKE_FOR,
                        "unforeseen",
                        true));
            default ->
                throw new InputException(
                        "there is no action " + InputErrors.quote(word) + ". " + SpellingHint.hint(word, "", ACTIONS));
        };
    }

    private ControlRequest background(@Nullable RadioModel radio) {
        if (radio == null || radio.backgroundPerKm().isEmpty()) {
            throw new InputException("this run has no radio with background stations. Start one with --set"
                    + " 'network.radio={type: its-g5}'.");
        }
        return event(Map.of("background_per_km", within(0, Event.MOST_BACKGROUND_PER_KM)));
    }

    /** On a ring or at a merge any vehicle may come to follow, so all count. */
    private static double weakestBrakeMps2(List<Scene.Car> cars) {
        return cars.stream().mapToDouble(Scene.Car::maxBrakeMps2).min().orElseThrow();
    }

    private static ControlRequest event(Map<String, Object> keys) {
        return new ControlRequest(ControlRequest.Operation.EVENT, null, new LiveEvent(keys));
    }

    private double within(double least, double most) {
        if (value == null || !(least <= value && value <= most)) {
            throw new InputException(action + " needs a value from " + DecimalWriter.format(least, 3) + " to "
                    + DecimalWriter.format(most, 3) + ".");
        }
        return value;
    }

    private String known(String field, @Nullable String id, Set<String> present) {
        if (id == null || !present.contains(id)) {
            throw new InputException(action + " needs " + field + " to name somebody who is on the road.");
        }
        return id;
    }
}
