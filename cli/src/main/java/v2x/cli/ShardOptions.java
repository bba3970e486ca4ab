package v2x.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.IntSupplier;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import v2x.core.InputException;
import v2x.results.files.OutputFolder;
import v2x.study.sweep.Shard;
import v2x.study.sweep.SlurmArrayLimit;
import v2x.study.sweep.SlurmSubmitter;

/** The flags that split a study among processes or the jobs of a Slurm cluster. */
final class ShardOptions {
    @Option(names = "--shard", paramLabel = "I/N", description = "Do part I of N, from 0. v2x report DIR joins them.")
    @Nullable
    String shard;

    @Option(
            names = "--slurm",
            paramLabel = "N",
            description = "Submit N shards as a Slurm job array, and their joining.")
    @Nullable
    Integer slurm;

    @Option(
            names = "--sbatch",
            paramLabel = "OPTION",
            description = "Pass an option on: --sbatch=--time=30. Repeatable.")
    private List<String> sbatch = new ArrayList<>();

    /** The part that this process does. It refuses flags that do not go together. */
    Shard part() {
        if (slurm != null && (slurm < 1 || slurm > Shard.MOST)) {
            throw FlagValues.invalid("--slurm", slurm, "a number of shards from 1 to 10,000");
        }
        if (slurm != null && shard != null) {
            throw new InputException("--slurm makes the shards itself. Leave out either it or --shard.");
        }
        if (slurm == null && !sbatch.isEmpty()) {
            throw new InputException("--sbatch goes with --slurm N.");
        }
        if (slurm != null) {
            SlurmArrayLimit.check(slurm, sbatch);
        }
        return shard == null ? Shard.WHOLE : Shard.parse(shard);
    }

    /** Submits the command's shards, and returns what says so. */
    IntSupplier submit(OutputFolder folder, StudyCommand command) {
        int shards = Objects.requireNonNull(slurm);
        SlurmSubmitter.SlurmJobs submitted = new SlurmSubmitter(folder, Main.class, sbatch)
                .submit(command.arguments(), shards, Objects.requireNonNullElse(command.jobs.given, 1));
        return () -> {
            command.out()
                    .println("Submitted " + Subcommand.count(shards, "shard", "shards") + " as job " + submitted.array()
                            + ". Job " + submitted.join() + " then joins them in " + folder.path() + ". Logs: "
                            + submitted.logs());
            return 0;
        };
    }
}
