package v2x.gateway.program;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLDecoder;
import java.net.URLEncoder;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The programs that the user has asked for, and the time to answer if the user chose one. */
public record ProgramSettings(
        List<ProgramSpec> programs,
        @Nullable Duration chosenTimeout,
        @Nullable CallerPrograms caller) {
    public static final ProgramSettings NONE = new ProgramSettings(List.of(), null);

    private static final Duration PIPE_TIMEOUT = Duration.ofSeconds(30);

    /** Time for a person to start a program, or to look around in a debugger. */
    private static final Duration MQTT_TIMEOUT = Duration.ofMinutes(10);

    private static final String VARIABLE = "V2X_HOST_ROLES";

    public ProgramSettings(List<ProgramSpec> programs, @Nullable Duration chosenTimeout) {
        this(programs, chosenTimeout, null);
    }

    /** With somebody to answer for the programs that are {@link ProgramSpec#inCaller}. */
    public ProgramSettings withCaller(CallerPrograms answering) {
        return new ProgramSettings(programs, chosenTimeout, answering);
    }

    /** Refuses a program that would have to start on this machine, and cannot. */
    public ProgramSettings requireInstalled() {
        programs.stream()
                .filter(program -> caller == null || !program.inCaller())
                .forEach(ProgramSpec::requireInstalled);
        return this;
    }

    /** The program of an external node: the one that it asks for by {@code name}, or else one that names its id. */
    public @Nullable ProgramSpec programOf(String id, @Nullable String name) {
        return programs.stream()
                .filter(program -> name == null ? program.nodes().contains(id) : name.equals(program.name()))
                .reduce((earlier, later) -> later)
                .orElse(null);
    }

    Duration timeout(boolean overMqtt) {
        return Objects.requireNonNullElse(chosenTimeout, overMqtt ? MQTT_TIMEOUT : PIPE_TIMEOUT);
    }

    /** Passes them to a child through its environment: a command must never travel through the broker. */
    public void export(Map<String, String> environment) {
        environment.put(
                VARIABLE,
                Stream.concat(Stream.of(chosenTimeout == null ? "" : chosenTimeout), programs.stream())
                        .map(item -> URLEncoder.encode(item.toString(), UTF_8))
                        .collect(Collectors.joining(":")));
    }

    public static ProgramSettings from(Map<String, String> environment) {
        List<String> items = Arrays.stream(
                        environment.getOrDefault(VARIABLE, "").split(":", -1))
                .map(item -> URLDecoder.decode(item, UTF_8))
                .toList();
        return new ProgramSettings(
                items.stream().skip(1).map(ProgramSpec::parse).toList(),
                items.get(0).isEmpty() ? null : Duration.parse(items.get(0)));
    }
}
