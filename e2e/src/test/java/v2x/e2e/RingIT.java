package v2x.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class RingIT extends ProcessTest {
    @Test
    void aRingGivesTheLocalDigestOverMqtt() {
        String flags = "--set duration=5s --set chain.automated.controller=ctc --set chain.connected_at=[10,21] --set"
                + " network.loss={type:\u00a0distance,range:\u00a0250m}";

        assertThat(run("ring-calmed", flags + " --processes 3").finished().digest())
                .isEqualTo(local("ring-calmed", flags).digest());
    }
}
