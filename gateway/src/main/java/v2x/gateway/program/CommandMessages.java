package v2x.gateway.program;

import static v2x.gateway.program.ProgramJson.given;
import static v2x.gateway.program.ProgramJson.keysOf;
import static v2x.gateway.program.ProgramJson.number;
import static v2x.gateway.program.ProgramJson.require;
import static v2x.gateway.program.ProgramJson.requireKeys;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import v2x.core.external.Command;
import v2x.core.external.Outgoing;
import v2x.core.message.Broadcast;
import v2x.core.message.Payload;
import v2x.core.message.PlannedPath.Waypoint;
import v2x.core.message.Topics;
import v2x.core.message.Unicast;
import v2x.input.config.InputErrors;
import v2x.input.config.SpellingHint;
import v2x.input.config.TypeCatalogue;
import v2x.input.message.MessageJson;

/** Reads the parts of a command that go over the radio. An {@link IllegalArgumentException} says what is wrong. */
final class CommandMessages {
    /** Leaves room for the header within a radio message's 256 KB. */
    private static final int MOST_DATA_BYTES = 255 * 1024;

    /** So many fit into a radio message, however long their numbers are. */
    private static final int MOST_WAYPOINTS = 1000;

    private static final int MOST_MESSAGES = 10_000;

    /** A neighbour's trajectory has an age, so that one can be passed on as it is. */
    private static final List<String> PLAN_KEYS = List.of("age_s", "history", "plan");

    private static final List<String> WAYPOINT_KEYS = keysOf(Waypoint.class);
    private static final List<String> MESSAGE_KEYS = keysOf(Outgoing.class);

    private CommandMessages() {}

    /** Checks the free JSON of a message. */
    static JsonNode data(JsonNode data, String kind) {
        require(finite(data), "every number in " + kind + " must be finite");
        require(ProgramJson.write(data).length <= MOST_DATA_BYTES, "a " + kind + " may have 255 KB at most");
        return data;
    }

    private static boolean finite(JsonNode data) {
        return data.isDouble()
                ? Double.isFinite(data.doubleValue())
                : data.valueStream().allMatch(CommandMessages::finite);
    }

    /** A trajectory, or only the list of its plan's waypoints. */
    static Command.PublishedPlan plan(JsonNode value) {
        if (value.isObject()) {
            requireKeys(value, "plan", PLAN_KEYS);
        }
        JsonNode past = given(value, "history");
        JsonNode future = value.isObject() ? value.path("plan") : value;
        require(
                future.isArray() && (past == null || past.isArray()),
                "plan must be a list of waypoints, or have such lists as plan and history");
        require(
                future.size() + (past == null ? 0 : past.size()) <= MOST_WAYPOINTS,
                "a plan may have 1,000 waypoints at most, with its history");
        List<Waypoint> history = past == null ? null : waypoints(past, "history", null);
        Waypoint last = history == null || history.isEmpty() ? null : history.get(history.size() - 1);
        return new Command.PublishedPlan(history, waypoints(future, "plan", last));
    }

    private static List<Waypoint> waypoints(JsonNode items, String list, @Nullable Waypoint before) {
        var waypoints = new ArrayList<Waypoint>(items.size());
        Waypoint last = before;
        for (JsonNode item : items) {
            try {
                Waypoint next = waypoint(item);
                require(
                        last == null || (next.positionM() > last.positionM() && next.timeS() > last.timeS()),
                        "position_m and time_s must be greater than those before. End a plan where the vehicle stops");
                waypoints.add(next);
                last = next;
            } catch (IllegalArgumentException e) {
                throw new IllegalArgumentException("in " + list + "[" + waypoints.size() + "], " + e.getMessage(), e);
            }
        }
        return List.copyOf(waypoints);
    }

    private static Waypoint waypoint(JsonNode fields) {
        requireKeys(fields, "a waypoint", WAYPOINT_KEYS);
        Double positionM = number(fields, "position_m");
        Double timeS = number(fields, "time_s");
        Double paceSPerM = number(fields, "pace_s_per_m");
        if (positionM == null || timeS == null || paceSPerM == null) {
            throw new IllegalArgumentException("a waypoint must be an object with position_m, time_s and pace_s_per_m");
        }
        require(paceSPerM > 0, "pace_s_per_m, the inverse of the speed, must be above 0");
        return new Waypoint(
                positionM,
                timeS,
                paceSPerM,
                Objects.requireNonNullElse(number(fields, "offset_m"), 0.0),
                Objects.requireNonNullElse(number(fields, "headway_error_s"), 0.0));
    }

    static List<Outgoing> send(JsonNode items) {
        require(items.isArray(), "send must be a list of messages, such as [{\"data\": 1}]");
        require(items.size() <= MOST_MESSAGES, "send may have 10,000 messages at most");
        return items.valueStream().map(CommandMessages::message).toList();
    }

    private static Outgoing message(JsonNode fields) {
        requireKeys(fields, "a message in send", MESSAGE_KEYS);
        JsonNode kind = given(fields, "kind");
        JsonNode to = given(fields, "to");
        JsonNode via = given(fields, "via");
        require(fields.hasNonNull("data"), "a message in send must be an object with data");
        require(
                Stream.of(kind, to, via).allMatch(value -> value == null || value.isTextual()),
                "kind, to and via must be text");
        String name = kind != null ? kind.textValue() : to == null ? Topics.BROADCAST : Topics.UNICAST;
        require(to == null || !name.equals(Topics.BROADCAST), "a broadcast is for all. Leave out to, or kind");
        return new Outgoing(
                name,
                to == null ? null : to.textValue(),
                payload(name, fields.get("data")),
                via == null ? null : via.textValue());
    }

    private static Payload payload(String kind, JsonNode data) {
        if (kind.equals(Topics.BROADCAST)) {
            return new Broadcast(data(data, kind));
        }
        if (kind.equals(Topics.UNICAST)) {
            return new Unicast(data(data, kind));
        }
        require(
                !Outgoing.KINDS_WITH_OWN_KEYS.contains(kind),
                "send does not take the kind " + kind + ". Use send_state, plan or order");
        Map<String, ? extends Class<?>> kinds = TypeCatalogue.installed().messageKinds();
        Class<?> type = kinds.get(kind);
        if (type == null) {
            var known = new TreeSet<>(kinds.keySet());
            known.removeAll(Outgoing.KINDS_WITH_OWN_KEYS);
            throw new IllegalArgumentException("no kind of message is named " + InputErrors.quote(kind) + ". "
                    + SpellingHint.hint(kind, "", known));
        }
        byte[] bytes = ProgramJson.write(data(data, kind));
        Payload payload;
        try {
            payload = (Payload) MessageJson.read(bytes, type);
        } catch (IOException | RuntimeException e) {
            throw new IllegalArgumentException(
                    "the data of a " + kind + " must have exactly the fields " + String.join(", ", keysOf(type))
                            + ", as v2x schema --out DIR describes them",
                    e);
        }
        // The radio's encoding also reads a number from text, such as "NaN".
        data(ProgramJson.treeOf(payload), kind);
        return payload;
    }
}
