package v2x.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import v2x.cli.CommandTest;
import v2x.testing.Results;

/** A plugin that was written for the release, and the user's test that comes with it, {@code example.Trial}. */
class ReleasedPluginTest extends CommandTest {
    private static final Path PLUGIN = PinnedRun.FIXTURES.resolve("plugin");
    private static final Path JAR = PLUGIN.resolve("plugin.jar");
    private static final String SCENARIO = PLUGIN.resolve("merge.yaml").toString();

    @Test
    void theJarThatWasBuiltAgainstTheReleaseGivesItsOldFigures() throws Exception {
        assertTrialGivesThePinnedFigures(JAR);
    }

    @Test
    void theSourceStillCompilesAndGivesItsOldFigures() throws Exception {
        Path classes = Files.createDirectory(newFolder());
        var arguments = new ArrayList<>(
                List.of("-proc:none", "-cp", System.getProperty("java.class.path"), "-d", classes.toString()));
        try (Stream<Path> sources = Files.list(PLUGIN.resolve("example"))) {
            sources.map(Path::toString).forEach(arguments::add);
        }
        var errors = new ByteArrayOutputStream();

        int status = ToolProvider.getSystemJavaCompiler().run(null, null, errors, arguments.toArray(String[]::new));

        assertThat(status).as(errors.toString(StandardCharsets.UTF_8)).isZero();
        assertTrialGivesThePinnedFigures(classes);
    }

    private void assertTrialGivesThePinnedFigures(Path classes) throws IOException, ReflectiveOperationException {
        PinnedRun pinned = PinnedRun.named("plugin");
        var byCommand = new Results(newFolder());
        Outcome outcome = v2x(words("--mode local", pinned.command(byCommand.folder())));
        assertThat(outcome.status()).as(outcome.err()).isZero();
        pinned.assertMatches(byCommand);
        assertThat(byCommand.links("order")).contains("rsu>r1");
        assertThat(byCommand.links("broadcast")).contains("last>rsu", "rsu>last");

        try (var loader = new URLClassLoader(
                new URL[] {classes.toUri().toURL()}, getClass().getClassLoader())) {
            @SuppressWarnings("unchecked") // as Trial declares it
            var trial = (Function<String, Map<String, Object>>)
                    loader.loadClass("example.Trial").getConstructor().newInstance();

            assertThat(trial.apply(SCENARIO)).hasSize(7).allSatisfy((pointer, figure) -> {
                JsonNode saved = byCommand.summary().at(pointer);
                assertThat(figure.toString()).as(pointer).isEqualTo(saved.asText());
            });
        }
    }
}
