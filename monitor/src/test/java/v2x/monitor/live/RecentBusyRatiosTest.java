package v2x.monitor.live;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import v2x.core.channel.RadioSums.BusyWindow;

class RecentBusyRatiosTest {
    private final RecentBusyRatios ratios = new RecentBusyRatios();

    @Test
    void aChannelThatSwingsHasASteadyMeanOverTheLastSecond() {
        ratios.add(new BusyWindow(0.1, 4, 4, 4, 1));
        for (int window = 2; window <= 11; window++) {
            double share = window % 2 == 0 ? 0.2 : 0.6;
            ratios.add(new BusyWindow(window / 10.0, 4, 4 * share, 0, share + 0.1));
        }

        assertThat(ratios.latest()).isEqualTo(new Scene.BusyRatio(0.6, 0.7, 0.4));
    }

    @Test
    void aSavedRunGivesThemFromItsTable(@TempDir Path folder) throws IOException {
        Path table = folder.resolve("busy_ratio.csv");
        assertThat(RecentBusyRatios.recordedIn(table)).isEmpty();

        Files.writeString(table, "time_s,stations,mean,deviation,max\n0.1,1,0.1,0,0.1\n0.2,3,0.5,0.1,0.6\n");

        assertThat(RecentBusyRatios.recordedIn(table)).containsEntry(0.2, new Scene.BusyRatio(0.5, 0.6, 0.4));
    }

    @Test
    void thereIsNoneUntilAStationHasMeasuredOne() {
        assertThat(ratios.latest()).isNull();
        ratios.add(new BusyWindow(0.1, 0, 0, 0, 0));
        assertThat(ratios.latest()).isNull();
    }
}
