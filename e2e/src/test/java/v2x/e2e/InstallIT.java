package v2x.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import v2x.testing.Needs;
import v2x.testing.Results;

/** A new user's first steps, in German, in folders with a space: the release, a fresh checkout, and the manual. */
@Execution(ExecutionMode.CONCURRENT)
@Order(1) // The longest, beside FaultsIT.
class InstallIT extends ProcessTest {
    private static final String GERMAN = "de_DE.UTF-8";
    private static final Pattern COMMANDS = Pattern.compile("(?s)```sh\n(.*?)```");
    private static final Pattern SAVED_FILE = Pattern.compile("(?s)\\sas\\s+`(\\S+)`:\\s+```\\w+\n(.*?)```");

    /** These run the tests themselves, need Docker, or wait for a person. */
    private static final Pattern NOT_HERE = Pattern.compile("^(mvn|docker) |--watch|v2x replay");

    @TempDir
    static Path locales;

    @BeforeAll
    static void compileTheLocale() {
        Needs.that(Files.exists(Path.of("/usr/share/i18n/locales/de_DE")), "the sources of locales are not installed");
        Started.of(
                        locales,
                        Needs.program("localedef"),
                        "-i",
                        "de_DE",
                        "-f",
                        "UTF-8",
                        locales.resolve(GERMAN).toString())
                .succeeds();
    }

    /** The tests' own JDK or one beside it, or the one that V2X_JDK_17 or V2X_JDK_25 names. */
    private static Path jdk(int version) throws IOException {
        Path own = Path.of(System.getProperty("java.home"));
        try (Stream<Path> beside = Files.list(own.getParent())) {
            Optional<Path> found = Stream.concat(
                            Stream.ofNullable(System.getenv("V2X_JDK_" + version))
                                    .map(Path::of),
                            beside)
                    .filter(home -> Files.exists(home.resolve("bin/javac")) && Files.exists(home.resolve("release")))
                    .filter(home -> new Results(home).text("release").contains("JAVA_VERSION=\"" + version))
                    .findFirst();
            Needs.that(found.isPresent(), "JDK " + version + " is not installed; name it in V2X_JDK_" + version);
            return found.orElseThrow();
        }
    }

    private Started shell(Path folder, int jdk, String path, String script) throws IOException {
        var environment = new HashMap<>(Trees.QUICK_MAVEN);
        environment.putAll(Map.of(
                "LOCPATH",
                locales.toString(),
                "LC_ALL",
                GERMAN,
                "JAVA_HOME",
                jdk(jdk).toString(),
                "PATH",
                path,
                "PYTHONPATH",
                ""));
        return closing(new Started(folder, environment, List.of(Needs.program("sh"), "-exc", script)));
    }

    private static String commandsOf(String page) {
        return COMMANDS.matcher(page)
                .results()
                .flatMap(block -> block.group(1).replace("\\\n", " ").lines())
                .filter(line -> !NOT_HERE.matcher(line).find())
                .collect(Collectors.joining("\n"));
    }

    private static Path archive(String extension) {
        String pom = new Results(Started.ROOT).text("pom.xml");
        Path file = Started.ROOT.resolve(
                "target/v2x-" + pom.replaceFirst("(?s).*?<version>(.*?)</version>.*", "$1") + extension);
        Needs.that(Files.exists(file), file + " is missing; mvn package builds it");
        return file;
    }

    /** Unpacks the release. Returns a PATH with a link to its launcher, the few tools that it uses, and no Maven. */
    private Path install() throws IOException {
        Path home = Files.createDirectories(scratch.resolve("Meine Programme/v2x für mich"));
        Started.of(
                        scratch,
                        Needs.program("tar"),
                        "-xzf",
                        archive(".tar.gz").toString(),
                        "--strip-components=1",
                        "-C",
                        home.toString())
                .succeeds();
        assertThat(home.resolve("scenarios/mlt-merge.yaml")).exists();
        Path bin = Files.createDirectory(scratch.resolve("bin"));
        Files.createSymbolicLink(bin.resolve("v2x"), bin.relativize(home.resolve("bin/v2x")));
        for (String tool : List.of("readlink", "grep", "uname", "mkdir", "mv", "rm", "cksum")) {
            offer(bin.resolve(tool), Needs.program(tool));
        }
        return bin;
    }

    private static void offer(Path name, String program) throws IOException {
        Files.writeString(name, "#!/bin/sh\nexec '" + program + "' \"$@\"\n");
        assertThat(name.toFile().setExecutable(true)).isTrue();
    }

    @Test
    void theReleaseGivesTheSameFilesOnTheNewestJdkInGerman() throws IOException {
        String flags = "--loss 30% --set duration=5s";

        Started run = shell(
                scratch,
                25,
                install().toString(),
                "\"$JAVA_HOME/bin/java\" -XshowSettings:properties -version 2>&1 | grep user.language\n"
                        + "v2x run mlt-merge --processes 2 --out Größe "
                        + flags);

        assertThat(run.succeeds()).contains("user.language = de");
        assertThat(run.err()).doesNotContain("WARNING");
        var german = new Results(scratch.resolve("Größe"));
        Results usual = local("mlt-merge", flags);
        assertThat(german.digest()).isEqualTo(usual.digest());
        for (String file : List.of("trajectories.csv", "links.csv", "scenario.yaml")) {
            assertThat(german.text(file)).isEqualTo(usual.text(file));
        }
    }

    @Test
    void theZipHoldsTheLaunchersAndTheNotices() throws IOException {
        try (var zip = new ZipFile(archive(".zip").toFile())) {
            assertThat(zip.stream().map(ZipEntry::getName).map(name -> name.substring(name.indexOf('/') + 1)))
                    .contains(
                            "bin/v2x",
                            "bin/v2x.cmd",
                            "lib/v2x.jar",
                            "lib/v2x-core.jar",
                            "lib/v2x-core-javadoc.jar",
                            "lib/jvm.options",
                            "docker/entrypoint",
                            "docs/start/tutorial.md",
                            "python/v2x/py.typed",
                            "LICENSE",
                            "licenses/THIRD-PARTY.txt",
                            "licenses/netty-common/LICENSE-AND-COPYRIGHT.txt",
                            "licenses/progressbar/LICENSE-AND-COPYRIGHT.txt",
                            "licenses/pdfbox/META-INF/NOTICE");
        }
    }

    @Test
    void theTutorialLeadsFromAControllerToTheFigure() throws IOException {
        Path bin = install();
        String python = Started.of(
                        scratch, Python.that("import pandas, matplotlib"), "-c", "import sys; print(sys.executable)")
                .succeeds()
                .strip();
        offer(bin.resolve("python3"), python);
        String page = Files.readString(Started.ROOT.resolve("docs/start/tutorial.md"));
        for (MatchResult saved : SAVED_FILE.matcher(page).results().toList()) {
            file(saved.group(1), saved.group(2));
        }

        String said = shell(
                        scratch,
                        17,
                        bin.toString(),
                        "export JAVA_TOOL_OPTIONS=-XX:TieredStopAtLevel=1\n" + commandsOf(page) + "\npython3 '"
                                + Python.EXAMPLES.resolve("plot.py") + "' loss")
                .succeeds();

        List<Results.Line> points = new Results(scratch.resolve("loss")).table("summary.csv");
        assertThat(points.get(0).number("collision_rate")).isZero();
        assertThat(points.get(points.size() - 1).number("collision_rate")).isEqualTo(1);
        assertThat(Stream.of(
                                "loss/figures/collision_rate.pdf",
                                "gap.png",
                                "figure.png",
                                "first/log.csv",
                                "limit/tolerance.json")
                        .map(scratch::resolve))
                .allSatisfy(file -> assertThat(file).isNotEmptyFile());
        assertThat(said).containsPattern("missed \\d+ states in a row from v1");

        String sweep = commandsOf(page)
                .lines()
                .filter(line -> line.startsWith("v2x sweep"))
                .findFirst()
                .orElseThrow();
        file("my.py", new Results(scratch).text("my.py").replace("0.5", "0.6"));
        Started resumed = shell(scratch, 17, bin.toString(), sweep);
        assertThat(resumed.status()).isEqualTo(2);
        assertThat(resumed.err()).contains("holds a different experiment");
    }

    @Test
    void theReadmeWorksInAFreshCheckout() throws IOException {
        Needs.program("mvn");
        Path checkout = Trees.copy(Started.ROOT, scratch.resolve("mein Klon"));
        String commands = commandsOf(Files.readString(checkout.resolve("README.md")));
        assertThat(commands).startsWith("./v2x run mlt-merge ");

        Started user = shell(checkout, 25, Objects.requireNonNull(System.getenv("PATH")), commands);

        assertThat(user.succeeds()).contains("13 nodes in 13 processes", "No collision.", " ran into ");
        assertThat(user.err()).containsOnlyOnce("v2x: building");
    }
}
