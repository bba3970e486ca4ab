package v2x.results.files;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import v2x.core.channel.LossCause;
import v2x.core.frame.Reception;
import v2x.core.frame.Reception.Outcome;
import v2x.core.scenario.Timing;

class MessageLogTest {
    private static final long SECOND = 1_000_000_000;

    @TempDir
    private Path folder;

    private static Reception undecided(long seq) {
        return new Reception("a", "state", seq, seq, Outcome.IN_FLIGHT, seq + 1, Reception.UNDECIDED, true);
    }

    private List<String> rowsOf(Reception... reports) throws IOException {
        try (var log =
                new MessageLog((name, header) -> new CsvFile(folder.resolve(name), header), new Timing(SECOND, 1, 9))) {
            List.of(reports).forEach(report -> log.add("b", report));
        }
        return Files.readAllLines(folder.resolve("messages.csv")).stream()
                .skip(1)
                .toList();
    }

    @Test
    void aLateFrameHasOneRowWhateverBecomesOfIt() throws IOException {
        assertThat(rowsOf(
                        undecided(0),
                        undecided(1),
                        undecided(2),
                        new Reception("a", "state", 1, 1, Outcome.LOST, 3, 0, false, LossCause.HALF_DUPLEX),
                        new Reception("a", "state", 0, 0, Outcome.DELIVERED, 3, 3 * SECOND, false)))
                .containsExactly(
                        "1,a,b,state,1,lost,,,half_duplex,direct",
                        "0,a,b,state,0,delivered,3000,3,,direct",
                        "2,a,b,state,2,in_flight,,,,direct");
    }

    @Test
    void aDuplicateThatOvertakesALateFrameLeavesItInFlight() throws IOException {
        assertThat(rowsOf(
                        undecided(0),
                        new Reception("a", "state", 0, 0, Outcome.IN_FLIGHT, 2, 3 * SECOND, true),
                        new Reception("a", "state", 0, 0, Outcome.DELIVERED, 3, 3 * SECOND, false)))
                .containsExactly("0,a,b,state,0,delivered,3000,3,,direct", "0,a,b,state,0,in_flight,,,,direct");
    }
}
