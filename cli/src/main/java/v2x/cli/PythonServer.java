package v2x.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedOutputStream;
import java.io.BufferedReader;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;

/**
 * The JVM behind the Python package's {@code run}, {@code sweep} and {@code Env}. It runs any number of commands at
 * once, and ends when its input does.
 *
 * <p>Each line on its pipes is a call's number, a verb and the verb's fields, with tabs between them. Python sends
 * {@code start} with a command's arguments, {@code answer} and {@code cancel}. {@link PythonCall} has the replies.
 */
public final class PythonServer {
    private static final long CLOSING_S = 5;

    private final OutputStream output = new BufferedOutputStream(new FileOutputStream(FileDescriptor.out), 1 << 16);
    private final Map<String, PythonCall> calls = new ConcurrentHashMap<>();

    private PythonServer() {}

    public static void main(String[] arguments) throws IOException {
        System.setOut(System.err); // a plugin's prints must stay out of the replies
        var server = new PythonServer();
        try (var input = new BufferedReader(new InputStreamReader(System.in, UTF_8))) {
            for (String line = input.readLine(); line != null; line = input.readLine()) {
                server.take(List.of(line.split("\t", -1)));
            }
        } finally {
            server.end();
        }
    }

    /** Ctrl-C can cut a line short. Its call is cancelled next, so such a line may be passed over. */
    private void take(List<String> fields) {
        if (fields.size() < 3) {
            return;
        }
        String number = fields.get(0);
        String verb = fields.get(1);
        PythonCall call = calls.get(number);
        if (verb.equals("start")) {
            var started = new PythonCall(fields.get(2), (reply, parts) -> send(number, reply, parts));
            calls.put(number, started);
            started.start(() -> calls.remove(number));
        } else if (call != null && verb.equals("answer")) {
            call.answer(fields.get(2), fields.subList(3, fields.size()));
        } else if (verb.equals("cancel")) {
            // Always confirmed, since Ctrl-C may have made Python lose the call's last line.
            CompletableFuture<Boolean> ended = call == null ? CompletableFuture.completedFuture(true) : call.cancel();
            var unused = ended.thenRunAsync(() -> send(number, "cancelled", List.of()));
        }
    }

    private synchronized void send(String number, String verb, List<byte[]> fields) {
        try {
            output.write((number + "\t" + verb).getBytes(UTF_8));
            for (byte[] field : fields) {
                output.write('\t');
                output.write(field);
            }
            output.write('\n');
            output.flush();
        } catch (IOException e) {
            // Python has gone, which the end of the input shows.
        }
    }

    /** Gives the commands time to close their files, and leaves no program behind. */
    private void end() {
        calls.values().stream()
                .map(call -> call.cancel().completeOnTimeout(false, CLOSING_S, TimeUnit.SECONDS))
                .toList()
                .forEach(CompletableFuture::join);
        ProcessHandle.current().descendants().forEach(ProcessHandle::destroyForcibly);
        Runtime.getRuntime().halt(0);
    }
}
