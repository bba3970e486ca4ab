package v2x.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import picocli.CommandLine;
import v2x.core.InputException;
import v2x.input.config.PluginJars;
import v2x.input.config.SpellingHint;
import v2x.input.config.TypeCatalogue;
import v2x.network.protocol.Status;
import v2x.network.transport.RunFailure;
import v2x.protocol.Version;
import v2x.results.metrics.DeclaredMetrics;

/** The entry point. It turns every failure into a message and an exit status. */
@CommandLine.Command(
        name = "v2x",
        description = "A distributed V2X network emulator. Try: v2x run mlt-merge",
        mixinStandardHelpOptions = true,
        scope = CommandLine.ScopeType.INHERIT,
        sortOptions = false,
        abbreviateSynopsis = true,
        usageHelpWidth = 100,
        footer = "%nExit status: 0 finished, 1 a requested check failed, 2 bad input,%n3 the broker or a process"
                + " failed, 130 interrupted.")
public final class Main {
    static final int CHECK_FAILED = 1;
    static final int BAD_INPUT = 2;

    private static final List<Class<?>> SUBCOMMANDS = List.of(
            RunCommand.class,
            ConductCommand.class,
            NodeCommand.class,
            MonitorCommand.class,
            ComposeCommand.class,
            KubernetesCommand.class,
            SweepCommand.class,
            ToleranceCommand.class,
            ExplainCommand.class,
            WorstCaseCommand.class,
            RiskCommand.class,
            ReproduceCommand.class,
            ReplayCommand.class,
            ReportCommand.class,
            ExportCommand.class,
            CheckCommand.class,
            StabilityCommand.class,
            CapacityCommand.class,
            ListCommand.class,
            TraceCommand.class,
            InitCommand.class,
            SchemaCommand.class,
            CompletionCommand.class);

    @CommandLine.Option(
            names = "--plugin",
            paramLabel = "JAR",
            scope = CommandLine.ScopeType.INHERIT,
            description = "A jar with controllers or other types of your own. Repeatable.")
    private List<String> plugins = new ArrayList<>();

    private Main() {}

    static CommandLine everyCommand() {
        return new Main().commandFor();
    }

    /** Setting up a subcommand takes some 10 ms, so if the first argument names one, the others are left out. */
    private CommandLine commandFor(String... arguments) {
        var command = new CommandLine(this);
        command.getCommandSpec().version("v2x " + Version.CURRENT);
        SUBCOMMANDS.stream()
                .filter(type -> arguments.length > 0
                        && type.getAnnotation(CommandLine.Command.class).name().equals(arguments[0]))
                .findFirst()
                .map(List::<Class<?>>of)
                .orElse(SUBCOMMANDS)
                .forEach(command::addSubcommand);
        command.getSubcommands().values().stream()
                .filter(study -> study.getCommandSpec().findOption("--seeds") != null)
                .forEach(study -> hideSeed(study.getCommandSpec()));
        return command;
    }

    /** A study with --seeds refuses --seed. It still knows the flag, so as to say why. */
    private static void hideSeed(CommandLine.Model.CommandSpec study) {
        CommandLine.Model.OptionSpec seed = study.findOption("--seed");
        study.remove(seed);
        study.addOption(seed.toBuilder().hidden(true).build());
    }

    private int perform(CommandLine.ParseResult parsed) {
        ClassLoader before = Thread.currentThread().getContextClassLoader();
        try {
            PluginJars.use(plugins.stream().map(FlagValues::path).distinct().toList());
            if (!plugins.isEmpty()) {
                // Refuses a faulty metric before anything runs.
                new DeclaredMetrics(TypeCatalogue.installed().metrics());
            }
            return new CommandLine.RunLast().execute(parsed);
        } catch (InputException | RunFailure e) {
            return fail(e, parsed.commandSpec().commandLine().getErr());
        } finally {
            Thread.currentThread().setContextClassLoader(before);
        }
    }

    public static void main(String[] arguments) {
        var out = new PrintWriter(new OutputStreamWriter(System.out, UTF_8), true);
        var err = new PrintWriter(new OutputStreamWriter(System.err, UTF_8), true);
        InterruptHandler.install();
        int status = execute(out, err, arguments);
        out.flush();
        if (status == 0 && System.out.checkError() && outputIsAFile()) {
            status = fail(new RunFailure("cannot write standard output. Free some space, or send it elsewhere."), err);
        }
        err.flush();
        InterruptHandler.exit(status);
    }

    /** A pipe has no position. Its reader may close it early, as head does, and that is no failure. */
    private static boolean outputIsAFile() {
        try {
            return new FileOutputStream(FileDescriptor.out).getChannel().position() >= 0;
        } catch (IOException e) {
            return false;
        }
    }

    static int execute(PrintWriter out, PrintWriter err, String... arguments) {
        var main = new Main();
        return main.execute(main.commandFor(arguments), out, err, arguments);
    }

    /** The same with this one subcommand, which the first argument names. */
    static int execute(Subcommand only, PrintWriter out, PrintWriter err, String... arguments) {
        var main = new Main();
        return main.execute(new CommandLine(main).addSubcommand(only), out, err, arguments);
    }

    private int execute(CommandLine command, PrintWriter out, PrintWriter err, String... arguments) {
        command.setExecutionStrategy(this::perform)
                .setOut(out)
                .setErr(err)
                .setExpandAtFiles(false)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setOverwrittenOptionsAllowed(true)
                .setParameterExceptionHandler((mistake, all) -> explain(mistake, err))
                .setExecutionExceptionHandler((problem, line, parsed) -> fail(problem, err));
        if (arguments.length == 0) {
            command.usage(err);
            return BAD_INPUT;
        }
        try {
            return command.execute(arguments);
        } catch (OutOfMemoryError | LinkageError | StackOverflowError e) {
            return fail(e, err);
        }
    }

    private static int explain(CommandLine.ParameterException mistake, PrintWriter err) {
        err.println("v2x: " + mistake.getMessage());
        if (mistake instanceof CommandLine.UnmatchedArgumentException unmatched
                && !unmatched.getUnmatched().isEmpty()) {
            meant(unmatched.getUnmatched().get(0), mistake.getCommandLine())
                    .ifPresent(name -> err.println("Did you mean " + name + "?"));
        }
        err.println("See " + mistake.getCommandLine().getCommandSpec().qualifiedName() + " --help.");
        return BAD_INPUT;
    }

    /** The flag or subcommand that an unknown argument is near to. */
    private static Optional<String> meant(String typed, CommandLine command) {
        if (!typed.startsWith("-")) {
            return SpellingHint.nearest(typed, command.getSubcommands().keySet());
        }
        List<String> flags = command.getCommandSpec().options().stream()
                .filter(option -> !option.hidden())
                .map(option -> option.longestName().replaceFirst("^-+", ""))
                .toList();
        return SpellingHint.nearest(typed.replaceAll("^-+|=.*", ""), flags).map(flag -> "--" + flag);
    }

    private static int fail(Throwable problem, PrintWriter err) {
        String message = RunFailure.describe(problem);
        err.println(
                message.matches("(?s)[^\\n]*:\\d+: .*") && problem instanceof InputException
                        ? message
                        : "v2x: " + message);
        return problem instanceof InputException ? BAD_INPUT : Status.FAILED.exitCode();
    }
}
