package v2x.e2e;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import v2x.testing.Results;

/** A radio from outside, {@code outside.SlottedAloha}, on which links affect each other. */
@Execution(ExecutionMode.CONCURRENT)
class RadioSeamIT extends ProcessTest {
    private final String plugin = "--plugin=" + SeamPlugin.jar();

    private String platoon(int size, String radio) {
        return file("platoon-" + size + ".yaml", """
            duration: 100s
            defaults: {speed: 20, controller: acc}
            platoon: {size: %s}
            network: {radio: {type: slotted-aloha, %s}}
            """.formatted(size, radio));
    }

    private static double deliveredShare(Results run) {
        return run.figure("/messages/delivered") / run.figure("/messages/offered");
    }

    /** A message survives if none of the other n - 1 senders picks its slot. The tolerance is four deviations of 1,000. */
    @Test
    void lossGrowsWithTheNumberOfSenders() {
        assertThat(deliveredShare(local(platoon(2, "range: 5km"), plugin))).isCloseTo(0.9, within(0.04));
        assertThat(deliveredShare(local(platoon(12, "range: 5km"), plugin))).isCloseTo(Math.pow(0.9, 11), within(0.06));
    }

    @Test
    void theRadioSeesWhereTheNodesAre() {
        assertThat(deliveredShare(local(platoon(3, "range: 1m"), plugin))).isZero();
    }

    @Test
    void vehiclesThatComeAndGoAndChangeSubscriptionsGiveOneDigestInEveryMode() {
        String flags =
                plugin + " --set network.radio=slotted-aloha --set duration=25s --set traffic.warm_up=0s --loss 10%"
                        + " --set road.merge_at=200m --set rsus.rsu.position=200m --set demand.exit=300m";

        Results inOneJvm = local("mlt-merge-flow", flags);
        Results overMqtt = run("mlt-merge-flow", flags + " --processes 3").finished();
        Results again = local(overMqtt.folder().resolve("scenario.yaml").toString(), plugin);

        assertThat(overMqtt.digest()).isEqualTo(inOneJvm.digest()).isEqualTo(again.digest());
        assertThat(inOneJvm.figure("/traffic/counted")).isPositive();
        assertThat(deliveredShare(inOneJvm)).isBetween(0.1, 0.85);
    }

    @Test
    void aRadioThatCannotRunIsRefused() {
        String scenario = platoon(2, "slots: 4");

        Outcome withoutJar = v2x("check", scenario);
        Outcome inRealTime = v2x(
                "run",
                scenario,
                plugin,
                "--clock",
                "realtime",
                "--out",
                newFolder().toString());

        assertThat(withoutJar.status()).isEqualTo(2);
        assertThat(withoutJar.err()).contains("which is no radio", "its-g5");
        assertThat(inRealTime.status()).isEqualTo(2);
        assertThat(inRealTime.err()).contains("network.radio", "--speed 1");
    }
}
