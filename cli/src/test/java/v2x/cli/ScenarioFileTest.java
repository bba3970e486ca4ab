package v2x.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ScenarioFileTest extends CommandTest {
    private static final String CLEAN = """
        duration: 6s
        network: {loss: 0.25, delay: 20ms}
        defaults: {speed: 20}
        vehicles:
          - {id: Käfer, position: 30}
          - {id: no, controller: mlt-linear}
        """;

    @Test
    void aScenarioMeansTheSameHoweverItWasSavedOrTyped() {
        String digest = local(file("clean.yaml", CLEAN), "").digest();
        List<byte[]> variants = List.of(
                ("\ufeff" + CLEAN.replace("\n", "\r\n")).getBytes(UTF_8),
                CLEAN.getBytes(StandardCharsets.UTF_16),
                CLEAN.getBytes(StandardCharsets.ISO_8859_1),
                CLEAN.replace("6s", "0.1 min")
                        .replace("0.25", "25 %")
                        .replace("speed: 20", "Speed: 72 km/h")
                        .replace("mlt-", "MLT-")
                        .getBytes(UTF_8),
                """
                {\t"duration": 6, "network": {"loss": 0.25, "delay": "20ms"}, "defaults": {"speed": 20},
                \t"vehicles": [{"id": "K\\u00e4fer", "position": 30}, {"id": "no", "controller": "mlt-linear"}]}
                """.getBytes(UTF_8));

        assertThat(variants)
                .allSatisfy(bytes -> assertThat(
                                local(file("variant.yaml", bytes), "").digest())
                        .isEqualTo(digest));
    }

    @Test
    void idsThatLookLikeOtherThingsSurviveTheSavedScenario() {
        Results run = local(
                file(
                        "ids.yaml",
                        "duration: 1s\n"
                                + "vehicles: [{id: '007', position: 90}, {id: '1e3', position: 60}, {id: 'null', position:"
                                + " 30}, {id: 車.1}]"),
                "--set vehicles.車.1.speed=3m/s");

        Results again = local(run.folder().toString(), "");
        assertThat(again.links("state")).containsExactly("007>1e3", "1e3>null", "null>車.1");
        assertThat(again.at("車.1", 1).number("position_m")).isEqualTo(3);
    }

    @Test
    void checkPrintsWhoListensToWhom() {
        assertThat(v2x("check", "mlt-merge").out())
                .containsPattern("r2 .* m5, m4, m3, m2, r1\n")
                .containsPattern("m1 .* nobody\n");
    }

    @Test
    void listShowsKeysAndEveryBundledScenarioAsAValidFile() {
        assertThat(v2x("list").out())
                .contains("mlt-merge-extreme", "mlt-linear", "bidirectional", "independent", "sequencer");
        assertThat(v2x("list", "mlt-linear").out())
                .containsPattern("tau +s +1s")
                .contains("equal|geometric");
        assertThat(BundledScenarios.all().keySet()).allSatisfy(name -> {
            Outcome check = v2x("check", file("copy.yaml", v2x("list", name).out()));
            assertThat(check.out()).startsWith(name + " is valid");
            // The chains and rings are there to show unstable humans.
            assertThat(check.err()
                            .lines()
                            .filter(line -> !(name.matches("(chain|ring)-.*") && line.contains("string unstable"))))
                    .isEmpty();
        });
    }

    @Test
    void theManualNamesEveryKeyAndType() throws IOException {
        var manual = new StringBuilder();
        try (Stream<Path> files = Files.walk(Path.of("..", "docs"))) {
            for (Path page :
                    files.filter(file -> file.toString().endsWith(".md")).toList()) {
                manual.append(Files.readString(page));
            }
        }
        Stream<String> names = Stream.concat(
                        v2x("list", "scenario").out().lines().skip(1),
                        v2x("list").out().lines().filter(line -> line.startsWith("  ")))
                .map(line -> line.strip().replaceFirst(" .*", "").replaceFirst(".*\\.", ""));

        assertThat(names.filter(name -> !Pattern.compile("(`|`[^`\\n]*[ .])" + name + "[`.:]")
                        .matcher(manual)
                        .find()))
                .isEmpty();
    }
}
