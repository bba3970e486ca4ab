package v2x.input.trace;

import static v2x.input.trace.TraceAssert.assertRead;

import java.io.IOException;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The small files in data/cases, which the repository does not hold, against the values worked out in their README. */
class CaseFilesTest {
    @ParameterizedTest
    @CsvSource(delimiter = '!', textBlock = """
        ping-linux-de.txt !! rows 10, received 6, loss 0.4, mean_delay_ms 24, duration_s 9.036
        ping-linux-zh.txt !! rows 10, received 7, loss 0.3, mean_delay_ms 32.4, duration_s 1.809
        ping-windows-pt.txt !! rows 8, received 6, loss 0.25, mean_delay_ms 37
        ping-windows-it.txt !! rows 10, received 7, loss 0.3, mean_delay_ms 29
        ping-windows-ja.txt !! rows 8, received 6, loss 0.25, mean_delay_ms 46.6667
        ping-windows-ru.txt !! rows 10, received 8, loss 0.2, mean_delay_ms 24.5
        ping-macos-duplicates.txt !! rows 4, received 4, loss 0, mean_delay_ms 3
        seq-sn.csv !! rows 20, received 16, loss 0.2, mean_delay_ms 8.875, duration_s 1.9
        seq-tx-seq-num.csv !! rows 16, received 12, loss 0.25, mean_delay_ms 15.5083, duration_s 1.5
        two-vehicles.csv !! refused: car1; car2; --vehicle
        two-vehicles.csv ! --vehicle car2 ! rows 6, duration_s 5, max_speed_mps 10, distance_m 43.5
        two-senders.csv !! refused: '1', '2'; tx_equipment_id; --sender
        two-senders.csv ! --sender 1 ! rows 10, loss 0.2, mean_delay_ms 11
        two-senders.csv ! --where tx_equipment_id=2 ! rows 10, loss 0.2, mean_delay_ms 41
        obd-signal-per-row.csv !! rows 8, duration_s 7, max_speed_mps 15, distance_m 60
        obd-signal-per-row.csv ! --column VALUE --unit km/h ! rows 8, duration_s 7, max_speed_mps 15, distance_m 60
        more-fields-than-header.txt !! rows 8, received 8, loss 0, mean_delay_ms 19.75, duration_s 0.385
        header-in-one-cell.txt !! rows 10, duration_s 9, max_speed_mps 8.9408, distance_m 45.2628
        rival-speed.csv !! rows 6, duration_s 5, max_speed_mps 15, distance_m 62.5
        rival-time.csv !! rows 6, duration_s 5, max_speed_mps 14.5, distance_m 66.25
        send-and-receive.csv !! rows 10, received 8, loss 0.2, mean_delay_ms 14, duration_s 0.9
        speed-without-time.csv !! refused: --step
        speed-without-time.csv ! --step 1s ! rows 8, duration_s 7, max_speed_mps 10, distance_m 40
        loss-rate.csv !! loss 0.1
        feet-per-second.csv !! rows 6, duration_s 5, max_speed_mps 15.24, distance_m 64.008
        vx-vy.csv !! rows 6, duration_s 5, max_speed_mps 15, distance_m 62
        track-with-speed.gpx !! rows 6, duration_s 5, max_speed_mps 15, distance_m 65
        track-positions-only.gpx !! duration_s 10, max_speed_mps 15, distance_m 150
        ns3-rx-tx.txt ! --unit s ! rows 8, received 8, loss 0, mean_delay_ms 3, duration_s 0.7
        """)
    void aCaseGivesItsRightValue(String file, String flags, String outcome) throws IOException {
        assertRead(PublishedFilesTest.bytes("cases/" + file), flags, outcome);
    }
}
