package v2x.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import v2x.cli.Results;

class TrafficIT extends ProcessTest {
    @Test
    void vehiclesThatComeAndGoOnFourHostsGiveTheLocalDigest() {
        String flags = "--set demand.cav_share=50% --loss 30% --set duration=45s --set traffic.warm_up=0s";

        Results overMqtt = run("mixed-merge", flags + " --processes 4").finished();
        Results local = local("mixed-merge", flags);

        assertThat(overMqtt.digest()).isEqualTo(local.digest());
        assertThat(overMqtt.text("trips.csv")).isEqualTo(local.text("trips.csv"));
        assertThat(local.figure("/traffic/counted")).isGreaterThan(5);
    }
}
