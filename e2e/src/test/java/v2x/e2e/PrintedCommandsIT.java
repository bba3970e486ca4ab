package v2x.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import v2x.core.frame.Reception.Outcome;
import v2x.testing.Results;

/** Each page's command is typed into a shell in another folder, and must give the digest beside it. */
class PrintedCommandsIT extends ProcessTest {
    private static final Pattern COMMAND =
            Pattern.compile("<pre class=\"command\"[^>]*>([^<]*)</pre>\n<p class=\"note digest\">Digest: (\\w+)");

    /** Meets {@link #FRESH} unless two states in a row are lost. */
    private static final String LINK = """
        duration: 1s
        defaults: {speed: 20m/s}
        vehicles: [{id: lead, position: 40m, controller: cruise}, {id: car, position: 0m}]
        """;

    private static final String FRESH = "messages.max_burst < 2";

    /** As typed in this JVM's folder, so that it leads nowhere from any other. */
    private static String relative(Object path) {
        return Path.of("").toAbsolutePath().relativize(Path.of(path.toString())).toString();
    }

    private String braking(int decelMps2) {
        return "--controller=car="
                + Python.command(relative(file("brakes " + decelMps2 + ".py", """
            import sys
            for line in sys.stdin: print('{"accel_mps2": -%s}', flush=True)
            """.formatted(decelMps2))));
    }

    private Results perform(String command, String flags, String... more) {
        Path out = newFolder();
        String[] first = words(flags, command, relative(file("my link.yaml", LINK)), "--out=" + relative(out));
        Outcome outcome = v2x(Stream.concat(Stream.of(first), Stream.of(more)).toArray(String[]::new));
        assertThat(outcome.status()).as(outcome.err()).isZero();
        return new Results(out);
    }

    /** Returns the digests of the page's commands. */
    private List<String> typeEachCommandOf(String page) throws IOException {
        Path elsewhere = Files.createDirectories(scratch.resolve("a/b/c/d/e/f/g/h"));
        var digests = new ArrayList<String>();
        for (MatchResult found : COMMAND.matcher(page).results().toList()) {
            String typed = found.group(1)
                    .replace("&lt;", "<")
                    .replace("&gt;", ">")
                    .replace("&quot;", "\"")
                    .replace("&amp;", "&");
            Results again = new Results(newFolder());
            String script = "PATH=\"$1:$PATH\"; " + typed + " --mode local --out \"$2\"";
            Started shell = closing(Started.of(
                    elsewhere,
                    "sh",
                    "-c",
                    script,
                    "sh",
                    Started.ROOT.toString(),
                    again.folder().toString()));
            assertThat(shell.status()).as(typed + "\n" + shell.err()).isEqualTo(typed.contains("--require") ? 1 : 0);
            assertThat(again.digest()).as(typed).isEqualTo(found.group(2));
            digests.add(found.group(2));
        }
        assertThat(page.split("<pre class=\"command\"", -1)).hasSize(1 + digests.size());
        return digests;
    }

    @Test
    void twoRunsThatDifferInTheirControllerShowBothCommandsAndRepeat() throws IOException {
        Results gentle = perform("run", "--mode local", braking(1));
        Results hard = perform("run", "--mode local", braking(2));
        v2x("report", gentle.folder().toString(), hard.folder().toString());
        String page =
                gentle.text("against-" + hard.folder().getFileName().toString().replace(' ', '-') + ".html");

        assertThat(page.replace("\n", ""))
                .containsPattern("<td>--controller car</td><td>[^<]*s 1.py[^<]*</td><td>[^<]*s 2.py");
        assertThat(typeEachCommandOf(page))
                .containsExactly(gentle.digest(), hard.digest())
                .doesNotHaveDuplicates();
        Matcher own = COMMAND.matcher(gentle.text("report.html"));
        assertThat(own.find()).isTrue();
        assertThat(page).contains(own.group());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        sweep      | --loss 90% --seeds 1          | 0 of 1 runs collided, and 1 missed
        tolerance  | --of network.loss=90% --seeds 1 | messages.max_burst &lt; 2 does not hold
        explain    | --loss 90%                    | It misses messages.max_burst &lt; 2 because of 2 of the
        worst-case | --step 500ms                  | The shortest blackout found
        risk       | --loss 50% --runs 10 --estimates 2 | with probability
        """)
    void aStudyOpensWithItsAnswerAndItsCommandRepeatsARun(String study, String flags, String answer)
            throws IOException {
        String page = perform(study, flags, "--require", FRESH).text("report.html");

        assertThat(page.lines()
                        .dropWhile(line -> !line.startsWith("<h1>"))
                        .skip(1)
                        .findFirst()
                        .orElseThrow())
                .startsWith("<p class=\"verdict")
                .contains(answer);
        assertThat(typeEachCommandOf(page)).hasSize(1);
    }
}
