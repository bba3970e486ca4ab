package v2x.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import v2x.testing.Needs;
import v2x.testing.Results;

/** pip install into a fresh virtual environment outside the checkout, with no package index. */
@Execution(ExecutionMode.CONCURRENT)
@Order(2) // Short tests go last, to share out evenly.
class WheelIT extends ProcessTest {
    private static final String SHORT = "--loss 30% --set duration=2s";

    private final Map<String, String> environment = new HashMap<>(Trees.QUICK_MAVEN);
    private Path venv;

    private static Path wheel() {
        String version =
                new Results(Started.ROOT).text("pom.xml").replaceFirst("(?s).*?<version>(.*?)</version>.*", "$1");
        Path file = Started.ROOT.resolve("target/v2x-" + version + "-py3-none-any.whl");
        Needs.that(Files.exists(file), file + " is missing; mvn package builds it");
        return file;
    }

    /** The environment borrows the extras, and pip too, which would take seconds to copy. */
    private void install(String what, String... extras) {
        String python = Python.that("import venv, pip; assert int(pip.__version__.split('.')[0]) >= 23"
                + Stream.of(extras).map(extra -> "; import " + extra).collect(Collectors.joining()));
        venv = scratch.resolve("meine Umgebung");
        environment.putAll(Map.of("PYTHONPATH", "", "JAVA_TOOL_OPTIONS", "-XX:TieredStopAtLevel=1"));
        String borrow = extras.length == 0 ? "" : "--system-site-packages";
        command(words(borrow, python, "-m", "venv", "--without-pip", venv.toString()))
                .succeeds();
        command(python, "-m", "pip", "--python", installed("python"), "install", "--no-index", "--no-cache-dir", what)
                .succeeds();
    }

    private String installed(String program) {
        return venv.resolve("bin").resolve(program).toString();
    }

    private Started command(String... words) {
        return closing(new Started(scratch, environment, List.of(words)));
    }

    private List<String> installedFiles() {
        String script = "import importlib.metadata as m; print(*m.files('v2x'), sep='\\n')";
        return command(installed("python"), "-c", script).succeeds().lines().toList();
    }

    private static List<String> filesOfTheWheel() throws IOException {
        try (var zip = new ZipFile(wheel().toFile())) {
            return zip.stream()
                    .filter(entry -> !entry.isDirectory())
                    .map(ZipEntry::getName)
                    .toList();
        }
    }

    @Test
    void theWheelNeedsOnlyJavaAndItsCommandActsAsTheLauncherDoes() throws IOException {
        install(wheel().toString());
        environment.putAll(Map.of("PATH", "", "JAVA_HOME", System.getProperty("java.home"), "LC_ALL", "C"));
        // This Python lies outside the environment, and so has v2x only from the command.
        String otherPython = Started.of(scratch, Python.any(), "-c", "import sys; print(sys.executable)")
                .succeeds()
                .strip();
        Path law = Python.EXAMPLES.resolve("mlt.py");

        command(words(
                        SHORT + " --mode local --out Größe",
                        installed("v2x"),
                        "run",
                        "mlt-merge",
                        "--controller=followers='" + otherPython + "' '" + law + "'"))
                .succeeds();

        String digest = new Results(scratch.resolve("Größe")).digest();
        assertThat(v2x(words(
                                SHORT + " --mode local",
                                "run",
                                "mlt-merge",
                                "--out=" + newFolder(),
                                "--controller=followers=" + Python.command(law)))
                        .out())
                .contains(digest);
        assertThat(command(installed("python"), "-m", "v2x", "run", "no-such").status())
                .isEqualTo(2);
        // The first run has recorded these, by a run in processes.
        try (Stream<Path> files = Files.walk(venv)) {
            assertThat(files.filter(file -> file.toString().endsWith(".jsa")))
                    .hasSize(3)
                    .allMatch(file -> file.toFile().length() > 0)
                    .allMatch(file -> file.toString().contains("/.v2x-class-data/"));
        }

        var endless = new Launched(
                command(words("run ring-jam --mode local --set duration=100000s --out long", installed("v2x"))),
                new Results(scratch.resolve("long")));
        Started.signal(scratch, "TERM", endless.underWay().process().pid());
        assertThat(endless.process().status()).isEqualTo(130);
        assertThat(endless.process().err()).contains("interrupted");

        environment.put("JAVA_HOME", "");
        Started withoutJava = command(installed("v2x"), "list");
        assertThat(withoutJava.status()).isEqualTo(3);
        assertThat(withoutJava.err()).startsWith("v2x: Java is missing.");
    }

    @Test
    void theWheelCarriesTheNoticesAndTheHashOfEveryFile() throws IOException {
        assertThat(filesOfTheWheel().stream().map(name -> name.replaceFirst(".*dist-info/", "")))
                .contains("licenses/LICENSE", "licenses/THIRD-PARTY.txt", "licenses/pdfbox/META-INF/NOTICE");
        String check = """
            import base64, csv, hashlib, sys, zipfile
            wheel = zipfile.ZipFile(sys.argv[1])
            record = next(name for name in wheel.namelist() if name.endswith("/RECORD"))
            for name, digest, size in csv.reader(wheel.read(record).decode().splitlines()):
                found = base64.urlsafe_b64encode(hashlib.sha256(wheel.read(name)).digest()).decode().rstrip("=")
                assert name == record or (digest, int(size)) == ("sha256=" + found, len(wheel.read(name))), name
                print(name)
            """;
        assertThat(command(Python.any(), "-c", check, wheel().toString())
                        .succeeds()
                        .lines())
                .containsExactlyInAnyOrderElementsOf(filesOfTheWheel());
    }

    @Test
    void aGitUrlGivesTheSameFilesWhichPythonCanDrive() throws IOException {
        Needs.program("mvn");
        Path repository = Trees.copy(Started.ROOT, scratch.resolve("repository"));
        // InstallIT compiles a fresh checkout already, so this one brings the classes along.
        try (Stream<Path> modules = Files.list(Started.ROOT)) {
            for (Path classes : modules.map(module -> module.resolve("target/classes"))
                    .filter(Files::exists)
                    .toList()) {
                Trees.copy(classes, repository.resolve(Started.ROOT.relativize(classes)));
            }
        }
        environment.merge("MAVEN_OPTS", " -Dmaven.main.skip", String::concat);
        String commit = "git init -q && git add -f . && git -c user.name=a -c user.email=a@example.org commit -qm all";
        Needs.program("git");
        closing(Started.of(repository, Needs.program("sh"), "-c", commit)).succeeds();

        install("git+" + repository.toUri(), "pandas", "gymnasium");

        assertThat(installedFiles()).containsAll(filesOfTheWheel());
        assertThat(command(installed("v2x"), "--version").succeeds()).startsWith("v2x ");
        String driver = """
            import sys, v2x
            assert v2x.__file__.startswith(sys.prefix), v2x.__file__
            class Coast(v2x.Controller):
                def step(self, now): return 0.0
            short = {"network.loss": "30%", "duration": "2s"}
            result = v2x.run("mlt-merge", set=short, seed=3, controller={"followers": Coast}, out="earlier")
            assert result.summary["min_gap_m"] > 0 and len(result.table("trajectories")) == 12 * 21
            assert v2x.load("earlier").digest == result.digest
            swept = v2x.sweep("mlt-merge", set={"duration": "2s"}, vary={"network.loss": [0, 0.3]}, seeds=2)
            assert len(swept.table("runs")) == 4
            env = v2x.Env("platoon-sinusoid", vehicle="v3", set=short, reward=lambda step: 7.0)
            env.reset(seed=1)
            assert env.step(0.0)[1] == 7.0
            print(v2x.run("mlt-merge", set=short).digest)
            """;
        assertThat(command(installed("python"), "-c", driver).succeeds())
                .contains(local("mlt-merge", SHORT).digest());
    }

    @Test
    void thePackageAloneInstallsWithoutTheRestOfTheCheckout() throws IOException {
        install(Trees.copy(Python.PACKAGE, scratch.resolve("python")).toString());

        assertThat(installedFiles()).contains("v2x/py.typed").noneMatch(name -> name.matches(".*(\\.jar|bin/v2x)"));
        environment.put("PATH", Started.ROOT + ":" + System.getenv("PATH"));
        assertThat(command(installed("python"), "-m", "v2x", "--version").succeeds())
                .startsWith("v2x ");
    }
}
