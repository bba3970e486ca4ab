package v2x.gateway.program;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.core.json.JsonWriteFeature;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.PropertyNamingStrategies;
import com.fasterxml.jackson.databind.json.JsonMapper;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import v2x.core.external.Command;
import v2x.input.config.InputErrors;
import v2x.input.config.SpellingHint;
import v2x.input.message.MessageLayout;
import v2x.input.message.MessageLayout.MessageField;

/** Observations and commands as JSON. An {@link IllegalArgumentException} says what is wrong with a command. */
final class ProgramJson {
    static final int TAIL_LINES = 20;
    private static final int TAIL_WIDTH = 300;
    private static final int MOST_LEVELS = 50;
    private static final List<String> KEYS =
            Stream.concat(keysOf(Command.class).stream(), Stream.of("error")).toList();
    private static final Pattern LOG_NAME = Pattern.compile("[\\p{L}\\p{Nd}_][\\p{L}\\p{M}\\p{Nd}_./ -]{0,63}");

    // Lines are ASCII, so that a program reads them in any locale. NaN is read only to be refused by name.
    private static final ObjectMapper JSON = JsonMapper.builder(JsonFactory.builder()
                    .streamReadConstraints(StreamReadConstraints.builder()
                            .maxNestingDepth(MOST_LEVELS)
                            .build())
                    .build())
            .propertyNamingStrategy(PropertyNamingStrategies.SNAKE_CASE)
            .enable(JsonWriteFeature.ESCAPE_NON_ASCII)
            .enable(StreamWriteFeature.USE_FAST_DOUBLE_WRITER)
            .enable(StreamReadFeature.USE_FAST_DOUBLE_PARSER)
            .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
            .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
            .build();

    /** A controller has answered with an error of its own, as one over MQTT must if it is to be heard. */
    private static final class ReportedError extends IllegalArgumentException {
        private static final long serialVersionUID = 1L;

        ReportedError(String text) {
            super(text);
        }
    }

    private ProgramJson() {}

    static byte[] write(Object value) {
        try {
            return JSON.writeValueAsBytes(value);
        } catch (JsonProcessingException e) {
            throw new IllegalStateException(e);
        }
    }

    static JsonNode treeOf(Object value) {
        return JSON.valueToTree(value);
    }

    /** The words for a command that was refused. */
    static String refusal(byte[] line, IllegalArgumentException problem) {
        String why = String.valueOf(problem.getMessage());
        return problem instanceof ReportedError
                ? "failed:" + lastLines(why.lines().toList())
                : refusal(line, why);
    }

    /** The end of a controller's own words, indented and safe to print. */
    static String lastLines(List<String> lines) {
        return lines.stream()
                .skip(Math.max(0, lines.size() - TAIL_LINES))
                .map(line -> "\n  "
                        + line.substring(0, Math.min(line.length(), TAIL_WIDTH)).replaceAll("[\\p{Cc}&&[^\t]]", " "))
                .collect(Collectors.joining());
    }

    static String refusal(byte[] line, String why) {
        return "answered " + InputErrors.quote(new String(line, UTF_8).strip()) + ", but " + why;
    }

    static Command read(byte[] line) {
        JsonNode fields;
        try {
            fields = JSON.readTree(line);
        } catch (IOException e) {
            fields = null;
        }
        if (fields == null || !fields.isObject()) {
            throw new IllegalArgumentException("a command is one JSON object on one line, such as"
                    + " {\"accel_mps2\": 0.5}. Anything else belongs on standard error");
        }
        if (fields.hasNonNull("error")) {
            throw new ReportedError(fields.get("error").asText());
        }
        requireKeys(fields, "a command", KEYS);
        JsonNode round = given(fields, "round");
        JsonNode vehicle = given(fields, "vehicle");
        require(round == null || round.canConvertToExactIntegral(), "round must be a whole number");
        JsonNode broadcast = given(fields, "broadcast");
        JsonNode plan = given(fields, "plan");
        JsonNode sendState = given(fields, "send_state");
        JsonNode send = given(fields, "send");
        require(sendState == null || sendState.isBoolean(), "send_state must be true or false");
        JsonNode laneChange = given(fields, "lane_change");
        require(
                laneChange == null
                        || (laneChange.canConvertToExactIntegral() && Math.abs(laneChange.doubleValue()) <= 1),
                "lane_change must be 1 for the left, -1 for the right, or 0");
        return new Command(
                round == null ? null : round.longValue(),
                vehicle == null ? null : vehicle.asText(),
                number(fields, "accel_mps2"),
                number(fields, "curvature_per_m"),
                number(fields, "desired_spacing_m"),
                order(given(fields, "order")),
                broadcast == null ? null : CommandMessages.data(broadcast, "broadcast"),
                log(given(fields, "log")),
                plan == null ? null : CommandMessages.plan(plan),
                sendState == null ? null : sendState.booleanValue(),
                send == null ? null : CommandMessages.send(send),
                laneChange == null ? null : laneChange.intValue());
    }

    static List<String> keysOf(Class<?> record) {
        return MessageLayout.of(record).fields().stream()
                .map(MessageField::name)
                .toList();
    }

    static void requireKeys(JsonNode fields, String owner, List<String> known) {
        fields.fieldNames().forEachRemaining(key -> {
            if (!known.contains(key)) {
                throw new IllegalArgumentException(
                        owner + " has no key " + InputErrors.quote(key) + ". " + SpellingHint.hint(key, "", known));
            }
        });
    }

    static @Nullable JsonNode given(JsonNode fields, String key) {
        return fields.hasNonNull(key) ? fields.get(key) : null;
    }

    static @Nullable Double number(JsonNode fields, String key) {
        JsonNode value = given(fields, key);
        if (value != null && !(value.isNumber() && Double.isFinite(value.doubleValue()))) {
            throw new IllegalArgumentException(key + " must be a finite number");
        }
        return value == null ? null : value.doubleValue();
    }

    private static @Nullable List<String> order(@Nullable JsonNode ids) {
        if (ids == null) {
            return null;
        }
        require(ids.isArray() && ids.valueStream().allMatch(JsonNode::isTextual), "order must be a list of ids");
        return ids.valueStream().map(JsonNode::textValue).toList();
    }

    private static @Nullable Map<String, Double> log(@Nullable JsonNode entries) {
        if (entries == null) {
            return null;
        }
        require(entries.isObject(), "log must be names and numbers, such as {\"error_m\": 0.2}");
        var log = new LinkedHashMap<String, Double>();
        entries.fieldNames().forEachRemaining(name -> {
            require(
                    LOG_NAME.matcher(name).matches(),
                    "a name in log must be up to 64 letters, digits, spaces, _, -, / or dots");
            JsonNode value = entries.get(name);
            log.computeIfAbsent(
                    name, unused -> value.isBoolean() ? Double.valueOf(value.asInt()) : number(entries, name));
        });
        return log;
    }

    static void require(boolean holds, String rule) {
        if (!holds) {
            throw new IllegalArgumentException(rule);
        }
    }
}
