package v2x.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Each kind of message, channel model and event, over MQTT. With -Dv2x.everything, every bundled scenario too. */
class SameDigestIT extends ProcessTest {
    private static final String NOISY = "--loss 30% --delay 50ms --jitter 40ms";

    static Stream<Arguments> runs() {
        if (!Boolean.getBoolean("v2x.everything")) {
            return Stream.of(Arguments.of("lane-change-obstacle", NOISY + " --set duration=20s"));
        }
        return BundledScenarios.all().keySet().stream()
                .flatMap(name -> Stream.of(
                        Arguments.of(name, ""), Arguments.of(name, NOISY.replace("--loss ", "--set network.loss="))));
    }

    @ParameterizedTest
    @MethodSource("runs")
    void aBundledScenarioGivesTheLocalDigest(String scenario, String flags) {
        assertThat(run(scenario, flags).finished().digest())
                .isEqualTo(local(scenario, flags).digest());
    }

    @Test
    void everyChannelModelAndEventGivesTheLocalDigest() {
        file("delays.csv", "time_s,delay_ms\n0,5\n0.5,80\n1,20\n1.5,lost\n2,9\n");
        String scenario = file("all.yaml", """
            duration: 4s
            topology: all
            sensors: {noise: 0.1, speed_noise: 0.1, latency: 100ms}
            defaults: {speed: 20, controller: ploeg, guard: true, stale: {timeout: 300ms, fallback: acc}}
            platoon: {size: 4}
            vehicles: [{id: late}]
            rsus: [{type: sequencer}]
            network:
              beacon: cam
              stagger: true
              duplicate: 20%
              rate: 7kbit/s
              queue: 2
              trace: {file: delays.csv}
              links:
                - {from: v1, loss: {type: burst, mean: 30%}, delay: {type: uniform, mean: 50ms, spread: 40ms}}
                - {from: v2, loss: {type: gilbert-elliott, p: 10%, r: 30%, loss_good: 5%}, delay: {type: normal, mean: 50ms, deviation: 30ms}}
                - {from: v3, loss: {type: distance, range: 40m}, delay: {type: gamma, mean: 40ms}}
                - {from: v4, loss: {type: sinr, threshold: 0.045}, delay: {type: pareto, mean: 40ms}}
                - {from: late, loss: {type: periodic, one_in: 2}, delay: {type: distance, per_km: 900ms}}
            events:
              - {at: 1s, vehicle: late, action: join, behind: v4}
              - {at: 1.53s, vehicle: v1, brake: 3}
              - {at: 2s, for: 1s, vehicle: v2, radio: off}
              - {at: 0s, stretch: {from: 10m, to: 20m}, network: {loss: 100%}}
              - {at: 3s, vehicle: v3, action: leave}
            """);

        assertThat(run(scenario, "--processes 3").finished().digest())
                .isEqualTo(local(scenario, "").digest());
    }
}
