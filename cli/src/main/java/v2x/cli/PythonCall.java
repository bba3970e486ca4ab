package v2x.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonProcessingException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.BiConsumer;
import v2x.gateway.program.CallerPrograms;
import v2x.gateway.program.ProgramSettings;
import v2x.network.protocol.Status;
import v2x.network.transport.RunFailure;
import v2x.results.files.SummaryFile;

/**
 * One command that Python has started, on a thread of its own. It replies with {@code ask} and {@code close} for the
 * caller's controllers, with {@code warning}, {@code progress} and its own verbs, and last with {@code done}: its exit
 * status, standard output and standard error.
 */
final class PythonCall implements CommandHost, CallerPrograms.CallerOutput {
    private final BiConsumer<String, List<byte[]>> replies;
    private final String argumentsJson;
    private final CallerPrograms programs = new CallerPrograms(this);
    private final CompletableFuture<Boolean> ended = new CompletableFuture<>();
    private volatile Runnable stop = () -> {};
    private volatile boolean cancelled;

    PythonCall(String argumentsJson, BiConsumer<String, List<byte[]>> replies) {
        this.argumentsJson = argumentsJson;
        this.replies = replies;
    }

    void start(Runnable afterwards) {
        new Thread(() -> perform(afterwards), "python call").start();
    }

    private void perform(Runnable afterwards) {
        var printed = new StringWriter();
        var errors = new StringWriter();
        int status = Status.FAILED.exitCode();
        try {
            String[] arguments = SummaryFile.JSON.readValue(argumentsJson, String[].class);
            Subcommand command = switch (arguments[0]) {
                case "sweep" -> new SweepCommand();
                case "export" -> new ExportCommand();
                case "risk" -> new RiskCommand();
                case "reproduce" -> new ReproduceCommand();
                case "describe" -> new PythonDescribeCommand(this);
                default -> new PythonRunCommand(this);
            };
            command.hostedBy(this);
            status = Main.execute(command, new PrintWriter(printed), new PrintWriter(errors), arguments);
        } catch (JsonProcessingException | RuntimeException | Error e) {
            errors.write(RunFailure.describe(e));
        } finally {
            reply("done", List.of(status, printed.toString(), errors.toString()));
            afterwards.run();
            ended.complete(true);
        }
    }

    /** Sends a value as JSON, in the style of summary.json. */
    void reply(String verb, Object value) {
        try {
            replies.accept(verb, List.of(SummaryFile.JSON.writeValueAsBytes(value)));
        } catch (JsonProcessingException e) {
            throw new IllegalStateException(e);
        }
    }

    void answer(String connection, List<String> commands) {
        programs.answer(connection, commands);
    }

    /** Returns the command's end. It is stopped first, so that its runs count as interrupted and not as failed. */
    CompletableFuture<Boolean> cancel() {
        cancelled = true;
        stop.run();
        programs.cancel();
        return ended;
    }

    @Override
    public void onInterrupt(Runnable action) {
        stop = action;
        if (cancelled) {
            action.run();
        }
    }

    @Override
    public void warn(String message) {
        reply("warning", message);
    }

    @Override
    public void progress(String message) {
        reply("progress", message);
    }

    @Override
    public ProgramSettings programs(ControllerOptions flags) {
        return flags.programs().withCaller(programs).requireInstalled();
    }

    @Override
    public void ask(String connection, String command, List<byte[]> observations) {
        var fields = new ArrayList<>(List.of(connection.getBytes(UTF_8), command.getBytes(UTF_8)));
        fields.addAll(observations);
        replies.accept("ask", fields);
    }

    @Override
    public void close(String connection) {
        replies.accept("close", List.of(connection.getBytes(UTF_8)));
    }
}
