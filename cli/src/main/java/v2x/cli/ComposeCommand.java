package v2x.cli;

import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine;
import picocli.CommandLine.Option;
import v2x.core.InputException;
import v2x.core.scenario.Scenario;
import v2x.emulator.deploy.ComposeFile;
import v2x.emulator.deploy.Deployment;
import v2x.emulator.deploy.KubernetesFile;
import v2x.input.scenario.ScenarioWriter;

/** {@code v2x compose}. */
@CommandLine.Command(
        name = "compose",
        description = "Print a Docker Compose file, or Kubernetes manifests, that run a scenario in containers.",
        footer = {
            "%nExamples:",
            "  v2x compose my.yaml > compose.yml && docker compose up --build --exit-code-from monitor",
            "  v2x compose my.yaml --container v3=my/controller:1 > compose.yml"
        })
final class ComposeCommand extends ContainersCommand {
    @Option(
            names = "--part",
            paramLabel = "I/N",
            description = "Print one of N machines' share. Part 1 has the conductor and the monitor.")
    private String part = "1/1";

    @Option(names = "--target", paramLabel = "TOOL", description = "compose (the default) or kubernetes.")
    private String target = "compose";

    @Option(names = "--fail-on-collision", description = "Have the monitor exit with status 1 if anything collided.")
    private boolean failOnCollision;

    @Override
    public Integer call() {
        boolean compose =
                FlagValues.oneOf("--target", target, "compose", "kubernetes").equals("compose");
        if (compose && imageOptions.namesStorage()) {
            throw new InputException("--storage and --storage-class go with --target kubernetes.");
        }
        FractionArgument machine = FractionArgument.parse("--part", part);
        Scenario scenario = scenario();
        Deployment deployment =
                deployment(scenario, machine, failOnCollision ? List.of("--fail-on-collision") : List.of());
        var named = new ArrayList<>(List.of(scenarioOptions.name()));
        named.addAll(typed("scenarioOptions"));
        String file = compose
                ? ComposeFile.of(deployment, named, scenarioOptions.sources())
                : KubernetesFile.of(deployment, ScenarioWriter.files(scenario), imageOptions.storage());
        out().print(file);
        out().flush();
        ComposePorts.clashes(file, System.getenv()).forEach(this::note);
        if (deployment.code().apps().sharePassword() && machine.index() == 1) {
            note(
                    compose
                            ? "the applications need a password. Set V2X_APP_PASSWORD for Compose, or add --app-anonymous."
                            : "the applications need a password. Add --app-anonymous, or first: kubectl create secret generic "
                                    + KubernetesFile.appSecretName(deployment.run())
                                    + " --from-file=V2X_APP_PASSWORD=FILE");
        }
        return 0;
    }
}
