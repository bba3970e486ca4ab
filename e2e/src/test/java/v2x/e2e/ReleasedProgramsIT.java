package v2x.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Programs that were written for the release, with the digests that it gave. */
class ReleasedProgramsIT extends ProgramTest {
    @ParameterizedTest
    @CsvSource({
        "followers, mlt.py, ceacc3e02ee610f38439fd569ecbb4b1207994396a65be93be53d12f9f0be226",
        "rsu, sequencer.py, 1c0725a473e25d78d8c610967e9201310340b853f91e7573a58e94a8289b85b2",
        "'*,rsu', chatter.py, cabf5c43454725b8806186032e61ecca5f4e238c0f51c968a5bbf21ee8ffb7d7"
    })
    void aProgramKeepsItsDigest(String nodes, String script, String digest) {
        String command = Python.command(Started.ROOT.resolve("e2e/src/test/resources/release/programs/" + script));

        assertThat(drive("mlt-merge", "--loss 30% --delay 30ms --set duration=5s", nodes + "=" + command)
                        .digest())
                .isEqualTo(digest);
    }
}
