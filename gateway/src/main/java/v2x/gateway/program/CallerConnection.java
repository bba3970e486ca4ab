package v2x.gateway.program;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import org.jspecify.annotations.Nullable;
import v2x.core.external.Observation;
import v2x.network.transport.RunFailure;

/** One of the {@link CallerPrograms} in one run. It has no timeout, since its user may be in a debugger. */
final class CallerConnection implements ProgramConnection {
    private static final byte[] CANCELLED = {};

    private final String id;
    private final String command;
    private final CallerPrograms.CallerOutput output;
    private final ObservationPacker packer = new ObservationPacker();
    private final Queue<Observation> asked = new ArrayDeque<>();
    private final BlockingQueue<byte[]> answers = new LinkedBlockingQueue<>();

    CallerConnection(String id, String command, CallerPrograms.CallerOutput output) {
        this.id = id;
        this.command = command;
        this.output = output;
    }

    String id() {
        return id;
    }

    void offer(String answer) {
        answers.add(answer.getBytes(UTF_8));
    }

    void cancel() {
        answers.add(CANCELLED);
    }

    @Override
    public void ask(List<Observation> observations) {
        var lines = new ArrayList<byte[]>(observations.size());
        observations.forEach(observation -> lines.add(packer.line(observation)));
        asked.addAll(observations);
        output.ask(id, command, lines);
    }

    @Override
    public Answer next(long waitMicros) throws InterruptedException {
        byte[] line = answers.take();
        Observation question = asked.remove();
        if (line.length == 0) {
            throw new RunFailure("it was stopped while waiting for the controller of " + question.vehicle() + ".");
        }
        try {
            return new Answer(question, ProgramJson.read(line));
        } catch (IllegalArgumentException e) {
            throw failure(question, ProgramJson.refusal(line, e));
        }
    }

    @Override
    public @Nullable Observation unanswered() {
        return asked.peek();
    }

    @Override
    public String advice() {
        return "Its step must return";
    }

    @Override
    public RunFailure failure(Observation about, String did) {
        return new RunFailure(ProgramRouter.describeFault(about, command, did));
    }
}
