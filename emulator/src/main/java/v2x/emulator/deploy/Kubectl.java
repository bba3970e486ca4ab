package v2x.emulator.deploy;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import org.jspecify.annotations.Nullable;
import v2x.network.transport.RunFailure;

/**
 * The user's own kubectl, which knows their clusters and how to sign in.
 *
 * @param command the program, and the flags that choose the context and the namespace
 */
public record Kubectl(List<String> command) {
    /** Each of a process's pipes needs a thread, or a full one would block the others. */
    static final Executor OWN_THREAD = task -> {
        var thread = new Thread(task, "kubectl");
        thread.setDaemon(true);
        thread.start();
    };

    Process start(@Nullable File folder, String... arguments) {
        try {
            return new ProcessBuilder(Deployment.joined(command, List.of(arguments)))
                    .directory(folder)
                    .start();
        } catch (IOException e) {
            throw new RunFailure(
                    "cannot start kubectl. Install it, put it on the PATH, and check that kubectl get pods reaches your"
                            + " cluster.",
                    e);
        }
    }

    String run(String... arguments) {
        return finish(start(null, arguments), arguments[0], "");
    }

    JsonNode get(String... what) {
        return json(run(Deployment.joined(List.of("get", "--output=json"), List.of(what))
                .toArray(String[]::new)));
    }

    /** Returns the names of the new objects. The manifests go through a pipe, so a secret in them reaches no disk. */
    String create(String manifests) {
        return finish(start(null, "create", "--output=name", "--filename=-"), "create", manifests);
    }

    private static JsonNode json(String text) {
        try {
            return new ObjectMapper().readTree(text);
        } catch (JsonProcessingException e) {
            throw new RunFailure("kubectl get did not answer in JSON. Check what kubectl is on the PATH.", e);
        }
    }

    /** Returns the standard output of a command that succeeds. */
    static String finish(Process process, String verb, String input) {
        CompletableFuture<String> out = CompletableFuture.supplyAsync(() -> text(process.getInputStream()), OWN_THREAD);
        CompletableFuture<String> err = CompletableFuture.supplyAsync(() -> text(process.getErrorStream()), OWN_THREAD);
        try (OutputStream in = process.getOutputStream()) {
            in.write(input.getBytes(UTF_8));
        } catch (IOException endedEarly) {
            // Its status and its own words say why.
        }
        if (process.onExit().join().exitValue() != 0) {
            // Its log lines repeat the message, and a refusal comes once for each object.
            List<String> said = err.join()
                    .lines()
                    .filter(line -> !line.matches("[EWI]\\d{4} .*"))
                    .distinct()
                    .limit(3)
                    .toList();
            throw new RunFailure("kubectl " + verb + " failed: " + String.join("\n", said)
                    + "\nCheck --context and --namespace, and what you may do there: kubectl auth can-i --list");
        }
        return out.join();
    }

    private static String text(InputStream in) {
        try (in) {
            return new String(in.readAllBytes(), UTF_8);
        } catch (IOException ended) {
            return "";
        }
    }
}
