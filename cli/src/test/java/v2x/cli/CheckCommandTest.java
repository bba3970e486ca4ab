package v2x.cli;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class CheckCommandTest extends CommandTest {
    @Test
    void checkPrintsWhoListensToWhom() {
        assertThat(v2x("check", "mlt-merge").out())
                .containsPattern("r2 .* m5, m4, m3, m2, r1\n")
                .containsPattern("m1 .* nobody\n");
        assertThat(v2x("check", "chain-atc").out()).containsPattern("v11 +main +ovm +\\(only sends\\)");
    }

    @Test
    void checkWarnsOfLinksThatNoControllerReads() {
        assertThat(v2x("check", "platoon-braking", "--set", "defaults.controller=ploeg")
                        .err())
                .contains("no controller reads 6 links: v1 to v3");
        assertThat(v2x("check", "platoon-bidirectional", "--set", "defaults.controller=ploeg")
                        .err())
                .contains("no controller reads 7 links: v2 to v1");
    }

    @Test
    void checkPrintsTheOfferedLoadAndWarnsThatLinksDoNotShareTheirRate() {
        String crowd = file("crowd.yaml", """
            duration: 1s
            platoon: {size: 150, speed: 20, controller: ploeg}
            network: {beacon: 10ms, rate: 6Mbit/s}
            """);

        Outcome check = v2x("check", crowd);

        assertThat(check.status()).isZero();
        assertThat(check.out()).endsWith("Offered load: 15000 messages/s and 24 Mbit/s from 150 vehicles.\n");
        assertThat(check.err()).contains("offer 24 Mbit/s, more than one channel of 6 Mbit/s", "network.radio");
        assertThat(v2x("check", crowd, "--set", "network.rate=24Mbit/s").err()).doesNotContain("one channel");
    }

    @Test
    void anImpossibleLinkThatTheReleaseAcceptedIsAWarningUnlessStrict() {
        String backwards = "network.links=[{from: v3, to: v1, loss: 100%}]";
        String complaint =
                "network.links.1 names a link that cannot exist: under the topology predecessor-leader, v1 does not listen to v3";

        Outcome usual = v2x("check", "platoon-braking", "--set", backwards);
        Outcome strict = v2x("check", "platoon-braking", "--set", backwards, "--strict");

        assertThat(usual.status()).isZero();
        assertThat(usual.err()).contains(complaint);
        assertThat(strict.status()).isEqualTo(2);
        assertThat(strict.err()).contains(complaint);
        assertThat(v2x("check", "mlt-merge", "--set", "network.links=[{from: r2, to: m1}]", "--strict")
                        .status())
                .as("in a merge the order can change")
                .isZero();
        assertThat(v2x(
                                "check",
                                "platoon-braking",
                                "--set",
                                backwards,
                                "--set",
                                "apps=[{nodes: [v1, v3], topics: a}]",
                                "--strict")
                        .status())
                .as("applications need no topology")
                .isZero();
    }

    @Test
    void aMistakeGivesStatusTwo() {
        Outcome check = v2x("check", "chain-atc", "--set", "chain.automated_at=12");

        assertThat(check.status()).isEqualTo(2);
        assertThat(check.err().lines()).singleElement().asString().contains("no place 12 among 12 vehicles");
    }
}
