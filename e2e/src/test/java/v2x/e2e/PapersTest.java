package v2x.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import v2x.cli.CommandTest;
import v2x.testing.Results;

/** The quick form of the bundled papers, against the pinned verdicts and the manual's tables. */
class PapersTest extends CommandTest {
    private static final String NOT_RUN = "not run";
    private static final String MEASURED = "measured";

    private static final List<JsonNode> claims = new ArrayList<>();
    private static List<List<String>> quickRows = List.of();

    @BeforeAll
    static void reproduce(@TempDir Path folder) {
        Outcome outcome = v2x("reproduce", "--quick", "--out", folder.toString());
        assertThat(outcome.status()).as(outcome.err()).isZero();
        var gallery = new Results(folder);
        JsonNode answer = Results.json(gallery.text("claims.json"));
        answer.get("claims").forEach(claims::add);
        quickRows = claimRows(gallery.text("claims.md"));
    }

    /** The cells of each claim's row: its figure, what it is, the paper's value, the reference's, ours and the verdict. */
    private static List<List<String>> claimRows(String markdown) {
        return markdown.substring(markdown.indexOf("| Figure | Result |"))
                .lines()
                .filter(line -> line.startsWith("| ") && !line.startsWith("| Figure | Result |"))
                .map(line -> List.of(line.substring(2, line.length() - 2).split(" \\| ", -1)))
                .filter(cells -> !cells.get(4).isEmpty())
                .toList();
    }

    private static String name(JsonNode claim) {
        return claim.get("paper").asText() + ":" + claim.get("figure").asText() + " "
                + claim.get("claim").asText();
    }

    @Test
    void noVerdictChanges() throws IOException {
        assertThat(claims.stream()
                        .map(claim -> name(claim) + ": " + claim.get("verdict").asText()))
                .as("if a verdict has rightly changed, run bench/papers pins and bench/papers table")
                .containsExactlyElementsOf(
                        Files.readAllLines(Started.ROOT.resolve("e2e/src/test/resources/papers/verdicts.txt")));
    }

    @Test
    void theQuickFormJudgesClaimsOfEachPaper() {
        assertThat(claims.stream()
                        .filter(claim -> !Set.of(NOT_RUN, MEASURED)
                                .contains(claim.get("verdict").asText()))
                        .map(claim -> claim.get("paper").asText()))
                .containsOnly("chen", "ding", "molnar", "yi", "zhao");
    }

    @Test
    void theManualHasEveryClaimWithItsVerdictAndTheReasonForAnyDifference() throws IOException {
        List<List<String>> manual = claimRows(Files.readString(Started.ROOT.resolve("docs/studies/papers.md")));

        assertThat(manual.stream().map(cells -> cells.subList(0, 4)))
                .as("run bench/papers table")
                .containsExactlyElementsOf(
                        quickRows.stream().map(cells -> cells.subList(0, 4)).toList());
        for (int row = 0; row < claims.size(); row++) {
            JsonNode claim = claims.get(row);
            String shown = manual.get(row).get(manual.get(row).size() - 1);
            assertThat(shown).as(name(claim)).matches("matches|matches the reference|measured|.* \\(\\d+\\)");
            if (!claim.get("abridged").asBoolean()
                    && !claim.get("verdict").asText().equals(NOT_RUN)) {
                assertThat(shown.replaceFirst(" \\(\\d+\\)$", ""))
                        .as(name(claim) + "; run bench/papers table")
                        .isEqualTo(claim.get("verdict").asText());
            }
        }
    }
}
