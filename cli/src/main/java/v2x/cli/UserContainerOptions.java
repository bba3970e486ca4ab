package v2x.cli;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import picocli.CommandLine.Option;
import v2x.core.InputException;
import v2x.core.external.ExternalSpec;
import v2x.core.scenario.NodeSpec;
import v2x.core.scenario.Scenario;
import v2x.emulator.deploy.UserContainer;
import v2x.gateway.program.ProgramSettings;
import v2x.gateway.program.ProgramSpec;
import v2x.input.config.InputErrors;
import v2x.input.config.SpellingHint;
import v2x.input.config.TypeCatalogue;

/**
 * The flags that add the user's own containers to a run. To the conductor a controller's container is a program like any
 * other. No host is told how to start it, so its hosts ask over MQTT.
 */
final class UserContainerOptions {
    @Option(
            names = "--container",
            paramLabel = "NODES=IMAGE",
            description = "Start this image to control these nodes over MQTT, as in v3=my/controller:1. Repeatable.")
    private List<String> controllers = new ArrayList<>();

    @Option(
            names = "--app",
            paramLabel = "NODES=IMAGE",
            description = "Start this image as the MQTT application of each of these nodes, as in v1=my/app:1."
                    + " Repeatable.")
    private List<String> apps = new ArrayList<>();

    /** The image of each node's application. */
    Map<String, String> appImages(Scenario scenario) {
        if (!apps.isEmpty() && !scenario.hasLiveApps()) {
            throw new InputException(
                    scenario.appsByNode().isEmpty()
                            ? "--app needs a scenario with apps. Add one, as in apps: [{nodes: [v1, v2], topics: [\"hazard/#\"]}]."
                            : "--app needs endpoints, but this scenario repeats its app_messages. Add --set app_messages=null.");
        }
        var imageByNode = new LinkedHashMap<String, String>();
        for (String flag : apps) {
            ProgramSpec app = parse("--app", flag);
            for (String node : app.nodes()) {
                if (!scenario.appsByNode().containsKey(node)) {
                    throw new InputException("--app names " + InputErrors.quote(node)
                            + ", which is in no entry of the scenario's apps. "
                            + SpellingHint.hint(node, "", scenario.appsByNode().keySet()));
                }
                if (imageByNode.put(node, app.command()) != null) {
                    throw new InputException("--app names " + InputErrors.quote(node) + " twice. Keep one.");
                }
            }
        }
        return imageByNode;
    }

    boolean anyController() {
        return !controllers.isEmpty();
    }

    private List<ProgramSpec> asPrograms() {
        return controllers.stream().map(flag -> parse("--container", flag)).toList();
    }

    private static ProgramSpec parse(String flag, String typed) {
        if (!typed.matches("[^\\s=,]+(,[^\\s=,]+)*=.+")) {
            throw FlagValues.invalid(flag, typed, "nodes and an image, such as v3=my/image:1");
        }
        int equals = typed.indexOf('=');
        return new ProgramSpec(
                List.of(typed.substring(0, equals).split(",", -1)),
                ImageOptions.checked("the image of " + flag, typed.substring(equals + 1)));
    }

    List<String> conductorFlags() {
        return asPrograms().stream().map(program -> "--controller=" + program).toList();
    }

    /** The scenario, with the nodes of the programs and of the containers made external. */
    Scenario read(ScenarioOptions scenario, ProgramSettings programs, Consumer<String> warn) {
        var names = new HashSet<>(
                programs.programs().stream().map(ProgramSpec::name).toList());
        for (ProgramSpec container : asPrograms()) {
            if (!names.add(container.name())) {
                throw new InputException(InputErrors.quote(container.name())
                        + " has a --container, and another one or a --controller. Keep one.");
            }
        }
        List<ProgramSpec> all = Stream.concat(programs.programs().stream(), asPrograms().stream())
                .toList();
        try {
            return scenario.read(TypeCatalogue.installed(), new ProgramSettings(all, null), warn);
        } catch (InputException e) {
            String message = String.valueOf(e.getMessage());
            boolean ofContainer = asPrograms().stream()
                    .flatMap(container -> container.nodes().stream())
                    .anyMatch(name -> message.startsWith("--controller names " + InputErrors.quote(name) + ","));
            throw ofContainer
                    ? new InputException(
                            message.replace("--controller", "--container").replace("COMMAND", "IMAGE"))
                    : e;
        }
    }

    List<UserContainer> containers(Scenario scenario) {
        return asPrograms().stream()
                .map(container -> new UserContainer(container.name(), container.command(), served(container, scenario)))
                .toList();
    }

    private List<String> served(ProgramSpec container, Scenario scenario) {
        if (!idsOf(container, scenario.arrivingTypes()).isEmpty()) {
            if (controllers.size() > 1) {
                throw new InputException("--container " + InputErrors.quote(container.name())
                        + " controls arriving vehicles, whose ids nobody knows yet, so it answers for every node that"
                        + " asks. Use one --container for all.");
            }
            return List.of();
        }
        List<String> ids = idsOf(container, scenario.nodes());
        if (ids.isEmpty()) {
            throw new InputException("--container " + InputErrors.quote(container.name())
                    + " is left with no node, since a later one takes them all. Leave it out, or put it last.");
        }
        return ids;
    }

    private static List<String> idsOf(ProgramSpec container, List<? extends NodeSpec> nodes) {
        return nodes.stream()
                .filter(node -> {
                    ExternalSpec external = ExternalSpec.of(node);
                    return external != null && container.name().equals(external.program());
                })
                .map(NodeSpec::id)
                .toList();
    }
}
