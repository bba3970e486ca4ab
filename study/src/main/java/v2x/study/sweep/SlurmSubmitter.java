package v2x.study.sweep;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import v2x.emulator.JvmCommand;
import v2x.network.transport.RunFailure;
import v2x.results.files.OutputFolder;
import v2x.results.files.ShellSyntax;

/**
 * Hands a study to Slurm: a job array of shards, and a job that joins them however they ended.
 *
 * @param main the class that starts v2x, which the jobs do with this JVM's flags and class path
 * @param options the user's own for sbatch
 */
public record SlurmSubmitter(OutputFolder folder, Class<?> main, List<String> options) {
    /** The ids that Slurm gave the two jobs, and the folder of their logs. */
    public record SlurmJobs(String array, String join, Path logs) {}

    /** {@code arguments} are those of this command, which each shard repeats without the flags for Slurm. */
    public SlurmJobs submit(List<String> arguments, int shards, int coresPerShard) {
        var sweep = new ArrayList<String>();
        for (var words = arguments.iterator(); words.hasNext(); ) {
            String word = words.next();
            if (word.matches("--(slurm|sbatch)")) {
                words.next();
            } else if (!word.matches("(?s)--(slurm|sbatch)=.*")) {
                sweep.add(word);
            }
        }

        String array = sbatch(
                "shard",
                ShellSyntax.POSIX.line(sweep) + " --jobs \"${SLURM_CPUS_PER_TASK:-1}\" --shard \"$SLURM_ARRAY_TASK_ID/"
                        + shards + "\"",
                "%a",
                List.of("--array=0-" + (shards - 1), "--cpus-per-task=" + coresPerShard));
        try {
            String report = ShellSyntax.POSIX.line(
                    List.of("report", folder.path().toAbsolutePath().toString()));
            return new SlurmJobs(
                    array,
                    sbatch("join", report, "%j", List.of("--dependency=afterany:" + array)),
                    folder.path().resolve(SweepFolder.SLURM));
        } catch (RunFailure e) {
            throw new RunFailure(
                    e.getMessage() + "\nThe shards are job " + array + ". When it ends, run v2x report "
                            + folder.path(),
                    e);
        }
    }

    private String sbatch(String name, String arguments, String logNumber, List<String> own) {
        var v2x = new ArrayList<>(List.of(JvmCommand.JAVA));
        v2x.addAll(ManagementFactory.getRuntimeMXBean().getInputArguments());
        v2x.addAll(List.of("-Dv2x.terminal=false", "-cp", System.getProperty("java.class.path"), main.getName()));
        OutputFolder scripts = folder.child(SweepFolder.SLURM);
        Path here = scripts.path().toAbsolutePath();
        scripts.write(
                name + ".sh",
                "#!/bin/sh\ncd "
                        + ShellSyntax.POSIX.quote(Path.of("").toAbsolutePath().toString()) + " || exit 3\nexec "
                        + ShellSyntax.POSIX.line(v2x) + " " + arguments + "\n");
        var command = new ArrayList<>(List.of(
                "sbatch",
                "--parsable",
                "--job-name=v2x-" + name,
                "--chdir=" + here,
                "--output=" + name + "-" + logNumber + ".log"));
        command.addAll(own);
        command.addAll(options);
        command.add(here.resolve(name + ".sh").toString());
        try {
            Process process =
                    new ProcessBuilder(command).redirectErrorStream(true).start();
            process.getOutputStream().close();
            String answer = new String(process.getInputStream().readAllBytes(), UTF_8).strip();
            // The id may be followed by the cluster's name, and have a site's warnings around it.
            return answer.lines()
                    .filter(line -> line.matches("\\d+(;.*)?"))
                    .map(line -> line.replaceFirst(";.*", ""))
                    .findFirst()
                    .orElseThrow(() -> new RunFailure("Slurm refused the " + name + " job: " + answer
                            + "\nPass what your cluster needs with --sbatch, as in --sbatch=--partition=short."));
        } catch (IOException e) {
            throw new RunFailure(
                    "cannot start sbatch. Use --slurm on a Slurm cluster's login node, or --shard I/N elsewhere.", e);
        }
    }
}
