package v2x.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.annotation.JsonValue;
import com.fasterxml.jackson.core.TreeNode;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import v2x.core.config.Key;

/** The plugin in resources/seams, built as an outsider would build it: against the API's jar and nothing else of v2x. */
final class SeamPlugin {
    private static final Path JAR = build();

    private SeamPlugin() {}

    static Path jar() {
        return JAR;
    }

    private static Path build() {
        try (Stream<Path> sources = Files.list(Started.ROOT.resolve("e2e/src/test/resources/seams/outside"))) {
            Path folder =
                    Files.createTempDirectory(Files.createDirectories(Started.ROOT.resolve("e2e/target")), "seams");
            String classes = folder.resolve("classes").toString();
            var classPath = new ArrayList<String>();
            for (Class<?> type : List.of(Key.class, Nullable.class, JsonValue.class, TreeNode.class, JsonNode.class)) {
                classPath.add(Path.of(type.getProtectionDomain()
                                .getCodeSource()
                                .getLocation()
                                .toURI())
                        .toString());
            }
            var arguments = new ArrayList<>(
                    List.of("-proc:none", "-cp", String.join(File.pathSeparator, classPath), "-d", classes));
            sources.map(Path::toString).forEach(arguments::add);
            run("javac", arguments);
            Path jar = folder.resolve("outside.jar");
            run("jar", List.of("--create", "--file", jar.toString(), "-C", classes, "."));
            return jar;
        } catch (IOException | URISyntaxException e) {
            throw new IllegalStateException(e);
        }
    }

    private static void run(String tool, List<String> arguments) {
        var output = new StringWriter();
        var writer = new PrintWriter(output, true);
        int status = ToolProvider.findFirst(tool).orElseThrow().run(writer, writer, arguments.toArray(String[]::new));
        assertThat(status).as(output.toString()).isZero();
    }
}
