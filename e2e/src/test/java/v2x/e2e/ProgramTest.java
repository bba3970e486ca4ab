package v2x.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import v2x.cli.CommandTest;
import v2x.testing.Results;

/** Runs Python programs on pipes, in local mode. */
abstract class ProgramTest extends CommandTest {
    static final String PAIR = """
        duration: 3s
        defaults: {speed: 20}
        vehicles: [{id: lead, position: 40m}, {id: car, position: 0m}]
        """;

    private int scripts;
    Path folder;

    /** A program of the standard library that runs {@code body} for each observation {@code o}. */
    String program(String body) {
        return Python.command(file("program " + ++scripts + ".py", """
            import json, os, sys, time
            def say(**command): print(json.dumps(command))
            for line in sys.stdin:
                o = json.loads(line)
            """ + body.indent(4)));
    }

    Outcome attempt(String scenario, String flags, String... controllers) {
        folder = newFolder();
        Stream<String> first = Stream.of("run", scenario, "--mode", "local", "--out", folder.toString());
        return v2x(words(
                flags,
                Stream.concat(first, Stream.of(controllers).map(each -> "--controller=" + each))
                        .toArray(String[]::new)));
    }

    Results drive(String scenario, String flags, String... controllers) {
        Outcome outcome = attempt(scenario, flags, controllers);
        assertThat(outcome.status()).as(outcome.err()).isZero();
        return new Results(folder);
    }

    /** Has a program copy its observations to its standard error, and reads them from the log. */
    static List<JsonNode> observations(Results run) {
        return run.text("logs/controller.log")
                .lines()
                .map(line -> Results.json(line.substring(line.indexOf('{'))))
                .toList();
    }
}
