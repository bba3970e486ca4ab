package v2x.cli;

import picocli.CommandLine;

/** {@code v2x kubernetes}, which only holds its subcommands. */
@CommandLine.Command(
        name = "kubernetes",
        description = "Run a scenario on a cluster through your kubectl, show its page, and fetch its results.",
        subcommands = {
            KubernetesRunCommand.class,
            KubernetesPageCommand.class,
            KubernetesFetchCommand.class,
            KubernetesDeleteCommand.class
        },
        footer = {
            "%nExamples:",
            "  v2x kubernetes run my.yaml --image registry.example/lab/v2x:1 --out first",
            "  v2x kubernetes fetch my --out again",
            "%nFor a sweep, see --kubernetes in v2x sweep --help."
        })
final class KubernetesCommand {}
