package v2x.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import v2x.core.InputException;
import v2x.core.scenario.Scenario;
import v2x.emulator.HostPlacement;
import v2x.emulator.deploy.ComposeFile;
import v2x.emulator.deploy.Deployment;
import v2x.emulator.deploy.KubernetesFile;
import v2x.input.config.TypeCatalogue;
import v2x.input.scenario.LocalFiles;
import v2x.input.scenario.ScenarioWriter;
import v2x.mqtt.BrokerAddress;

/** {@code v2x compose}. */
@CommandLine.Command(
        name = "compose",
        description = "Print a Docker Compose file, or Kubernetes manifests, that run a scenario in containers.",
        footer = "%nExample: v2x compose my.yaml > compose.yml && docker compose up --build --exit-code-from monitor")
final class ComposeCommand extends Subcommand {
    /** Not this machine's cores, since each machine of a run may print its own part. */
    private static final int USUAL_PACKED_HOSTS = 8;

    @Mixin
    private ScenarioOptions scenarioOptions = new ScenarioOptions();

    @Option(names = "--processes", paramLabel = "N", description = "Spread the nodes over N containers in all.")
    private @Nullable Integer processes;

    @Option(
            names = "--part",
            paramLabel = "I/N",
            description = "Print one of N machines' share. Part 1 has the conductor and the monitor.")
    private String part = "1/1";

    @Option(names = "--image", paramLabel = "NAME", description = "Use this image, instead of building one.")
    private @Nullable String image;

    @Option(names = "--target", paramLabel = "TOOL", description = "compose (the default) or kubernetes.")
    private String target = "compose";

    @Option(names = "--fail-on-collision", description = "Have the monitor exit with status 1 if anything collided.")
    private boolean failOnCollision;

    @Mixin
    private BrokerOptions brokerOptions = new BrokerOptions();

    @Mixin
    private ConductorOptions conductorOptions = new ConductorOptions();

    @Override
    public Integer call() {
        target = FlagValues.oneOf("--target", target, "compose", "kubernetes");
        FractionArgument machine = FractionArgument.parse("--part", part);
        BrokerAddress broker = brokerOptions.broker();
        checkFlags(machine, broker);
        Scenario scenario = scenarioOptions.read(TypeCatalogue.installed(), this::warn);
        var unusedButChecked = conductorOptions.plan(scenario, target, brokerOptions.startTimeout(), 0);
        List<HostPlacement> hosts = hosts(scenario, machine.count());
        var deployment = new Deployment(
                brokerOptions.runName().orElseGet(() -> Deployment.label(scenario.name())),
                hosts,
                machine.index(),
                machine.count(),
                broker,
                image,
                home(),
                typed("brokerOptions").stream()
                        .filter(flag -> flag.startsWith("--start-timeout"))
                        .toList(),
                typed("conductorOptions"),
                failOnCollision ? List.of("--fail-on-collision") : List.of());
        var named = new ArrayList<>(List.of(scenarioOptions.name()));
        named.addAll(typed("scenarioOptions"));
        out().print(
                        target.equals("compose")
                                ? ComposeFile.of(deployment, named, scenarioOptions.sources())
                                : KubernetesFile.of(deployment, ScenarioWriter.files(scenario)));
        out().flush();
        return 0;
    }

    private List<HostPlacement> hosts(Scenario scenario, int machines) {
        boolean usual = processes == null && HostPlacement.packed(scenario);
        List<HostPlacement> hosts =
                HostPlacement.of(scenario, usual ? Integer.valueOf(Math.max(USUAL_PACKED_HOSTS, machines)) : processes);
        if (hosts.size() < machines) {
            throw new InputException("--part asks for " + machines + " machines, but there are only "
                    + count(hosts.size(), "container", "containers") + " of nodes. Use fewer parts.");
        }
        return hosts;
    }

    private void checkFlags(FractionArgument machine, @Nullable BrokerAddress broker) {
        FlagValues.requirePositive("--processes", processes);
        if (image != null && !image.matches("[A-Za-z0-9][\\w.:/@-]*")) {
            throw FlagValues.invalid("--image", image, "a name like registry.example/lab/v2x:1");
        }
        if (broker == null && machine.count() > 1) {
            throw new InputException("--part needs a broker that all machines reach. Add --broker mqtts://host:8883.");
        }
        if (broker != null && broker.onLoopback()) {
            throw new InputException("in a container, " + broker.host() + " is the container itself. Give --broker an"
                    + " address that containers reach, such as this machine's own or " + ComposeFile.DOCKER_HOST + ".");
        }
        if (broker != null && broker.caFile() != null) {
            LocalFiles.read(broker.caFile(), 1 << 24, "16 MB");
        }
    }

    /** The checkout or the unpacked release that this code runs from. */
    private static Path home() {
        Path code = BundledScenarios.code();
        for (Path folder = code; folder != null; folder = folder.getParent()) {
            if (Files.exists(folder.resolve("broker-config/mosquitto.conf"))) {
                return folder;
            }
        }
        return code.resolveSibling("");
    }
}
