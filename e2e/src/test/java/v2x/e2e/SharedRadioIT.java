package v2x.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import v2x.testing.Results;

/** The built-in shared radios in processes. */
class SharedRadioIT extends ProcessTest {
    /** Vehicles come and go, and rounds of 50 ms make about half of the frames late. */
    private static final String TRAFFIC = " --set duration=20s --set traffic.warm_up=0s --set sensors.period=50ms"
            + " --set road.merge_at=200m --set rsus.rsu.position=200m --set demand.exit=300m --loss 5%"
            + " --set network.radio.background.per_km=100 --set network.radio.background.length=500m";

    @ParameterizedTest
    @ValueSource(strings = {"its-g5", "lte-v2x"})
    void lateFramesDemandAndARestartedBrokerLeaveTheLocalDigest(String radio) throws IOException {
        String flags = "--set network.radio.type=" + radio + TRAFFIC;
        Results inOneJvm = local("mlt-merge-flow", flags);
        Mosquitto broker = closing(new Mosquitto(scratch));
        Started states = closing(broker.subscribe("v2x/+/vehicle/+/state"));

        Launched overMqtt = run("mlt-merge-flow", flags + " --processes 3 --broker " + broker.url());
        Started.until("a state on the broker", () -> !states.out().isEmpty());
        broker.close();
        broker.start();

        assertThat(overMqtt.finished().digest()).isEqualTo(inOneJvm.digest());
        assertThat(broker.log())
                .as("the conductor's subscription on the new broker")
                .contains("/emu/from/+/+");
        assertThat(overMqtt.results().summary().get("radio"))
                .isEqualTo(inOneJvm.summary().get("radio"));
        assertThat(inOneJvm.figure("/radio/late_share")).isBetween(0.3, 0.7);
        assertThat(inOneJvm.figure("/traffic/counted")).isPositive();
    }
}
