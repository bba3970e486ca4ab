package v2x.study.sweep;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.util.List;
import java.util.regex.Pattern;
import v2x.core.InputException;

/** The most tasks that a cluster takes in one job array. */
public final class SlurmArrayLimit {
    private static final Pattern LIMIT = Pattern.compile("(MaxArraySize|max_array_tasks)\\s*=\\s*(\\d{1,9})");

    private SlurmArrayLimit() {}

    /** Refuses more shards than that. Where scontrol does not tell, or {@code options} name another cluster, sbatch decides. */
    public static void check(int shards, List<String> options) {
        if (options.stream().anyMatch(option -> option.startsWith("-M") || option.startsWith("--cluster"))) {
            return;
        }
        try {
            Process process = new ProcessBuilder("scontrol", "show", "config")
                    .redirectErrorStream(true)
                    .start();
            process.getOutputStream().close();
            checkAgainst(new String(process.getInputStream().readAllBytes(), UTF_8), shards);
        } catch (IOException noScontrol) {
            // Starting sbatch says what is missing.
        }
    }

    static void checkAgainst(String configuration, int shards) {
        LIMIT.matcher(configuration)
                .results()
                .min((a, b) -> Integer.parseInt(a.group(2)) - Integer.parseInt(b.group(2)))
                .filter(limit -> shards > Integer.parseInt(limit.group(2)))
                .ifPresent(limit -> {
                    throw new InputException("--slurm is " + shards + ", but this cluster's " + limit.group(1) + " is "
                            + limit.group(2) + ". "
                            + (limit.group(2).equals("0")
                                    ? "It takes no job arrays, so submit jobs with --shard I/N yourself."
                                    : "Use --slurm " + limit.group(2) + " or fewer; each shard then does more runs."));
                });
    }
}
