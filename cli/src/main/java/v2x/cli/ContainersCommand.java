package v2x.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import v2x.core.InputException;
import v2x.core.scenario.Scenario;
import v2x.core.scenario.SumoRoad;
import v2x.emulator.HostPlacement;
import v2x.emulator.deploy.AppEndpoints;
import v2x.emulator.deploy.ComposeFile;
import v2x.emulator.deploy.Deployment;
import v2x.emulator.deploy.UserCode;
import v2x.gateway.program.ProgramSettings;
import v2x.input.config.PluginJars;
import v2x.input.scenario.LocalFiles;
import v2x.mqtt.BrokerAddress;

/** What the commands that put a run into containers share. */
abstract class ContainersCommand extends Subcommand {
    /** Not this machine's cores, since each machine of a run may print its own part. */
    private static final int USUAL_PACKED_HOSTS = 8;

    @Mixin
    ScenarioOptions scenarioOptions = new ScenarioOptions();

    @Option(names = "--processes", paramLabel = "N", description = "Spread the nodes over N containers in all.")
    private @Nullable Integer processes;

    @Mixin
    ImageOptions imageOptions = new ImageOptions();

    @Option(
            names = "--sumo-image",
            paramLabel = "NAME",
            description = "For a SUMO road: the conductor's image, if only that has SUMO.")
    private @Nullable String sumoImage;

    @Mixin
    private UserContainerOptions userContainers = new UserContainerOptions();

    @Mixin
    private ControllerOptions controllers = new ControllerOptions();

    @Mixin
    private BrokerOptions brokerOptions = new BrokerOptions();

    @Mixin
    private ConductorOptions conductorOptions = new ConductorOptions();

    @Mixin
    private CamOptions cam = new CamOptions();

    @Mixin
    AppOptions apps = new AppOptions();

    final Scenario scenario() {
        return userContainers.read(scenarioOptions, controllers.programs(), this::warn);
    }

    final String runName(Scenario scenario) {
        return brokerOptions.runName().orElseGet(() -> Deployment.label(scenario.name()));
    }

    final Deployment deployment(Scenario scenario, FractionArgument machine, List<String> monitorFlags) {
        FlagValues.requirePositive("--processes", processes);
        BrokerAddress broker = brokerOptions.broker();
        if (broker == null && machine.count() > 1) {
            throw new InputException("--part needs a broker that all machines reach. Add --broker mqtts://host:8883.");
        }
        if (conductorOptions.sumoGui) {
            throw new InputException("a container has no screen for --sumo-gui. Leave it out, or use v2x run.");
        }
        boolean needsSumo = scenario.road() instanceof SumoRoad;
        if (needsSumo && sumoImage == null && imageOptions.image() != null && machine.index() == 1) {
            note("the conductor needs SUMO. Build " + imageOptions.image()
                    + " with --build-arg V2X_SUMO=true, or name such an image with --sumo-image.");
        }
        requireReachable(broker, "--broker");
        BrokerAddress camBroker = cam.brokerElsewhere(
                conductorOptions.plan(scenario, "distributed", brokerOptions.startTimeout(), 0), this::warn);
        requireReachable(camBroker, "--cam-broker");
        AppEndpoints endpoints = apps.inContainer(scenario, userContainers.appImages(scenario), this);
        var conductorFlags = new ArrayList<>(typed("conductorOptions"));
        // A container finds the client's files elsewhere.
        typed("cam").stream()
                .filter(flag -> !flag.matches("(?s)--cam-(cert|key)-file=.*"))
                .forEach(conductorFlags::add);
        conductorFlags.addAll(typed("controllers"));
        conductorFlags.addAll(userContainers.conductorFlags());
        conductorFlags.addAll(apps.conductorFlags(endpoints));
        return new Deployment(
                runName(scenario),
                hosts(scenario, machine.count()),
                machine.index(),
                machine.count(),
                broker,
                camBroker,
                imageOptions.image(),
                needsSumo,
                sumoImage == null || !needsSumo ? null : ImageOptions.checked("--sumo-image", sumoImage),
                home(),
                userCode(scenario, endpoints),
                typed("brokerOptions").stream()
                        .filter(flag -> flag.startsWith("--start-timeout"))
                        .toList(),
                conductorFlags,
                monitorFlags);
    }

    private UserCode userCode(Scenario scenario, AppEndpoints endpoints) {
        ProgramSettings programs = controllers.programs();
        var nodeFlags = new ArrayList<>(typed("controllers"));
        if (userContainers.anyController() && programs.chosenTimeout() == null) {
            // A container needs as long to start as any other, and not the minutes that a person is given.
            nodeFlags.add("--controller-timeout=" + brokerOptions.startTimeout().toMillis() + "ms");
        }
        return new UserCode(
                nodeFlags,
                controllers.filesForContainers(),
                PluginJars.inUse(),
                userContainers.containers(scenario),
                endpoints);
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

    private static void requireReachable(@Nullable BrokerAddress broker, String flag) {
        if (broker != null && broker.onLoopback()) {
            throw new InputException("in a container, " + broker.host() + " is the container itself. Give " + flag
                    + " an address that containers reach, such as this machine's own or " + ComposeFile.DOCKER_HOST
                    + ".");
        }
        if (broker != null) {
            broker.files().byFlag().values().forEach(file -> LocalFiles.read(file, 1 << 24, "16 MB"));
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
