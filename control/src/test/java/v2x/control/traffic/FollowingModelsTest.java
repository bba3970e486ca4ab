package v2x.control.traffic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import v2x.core.message.Assignment;
import v2x.core.message.Packet;

class FollowingModelsTest {
    private static GippsModel gipps(double reactionS) {
        return new GippsModel(25, 3, 3, reactionS, 2.5);
    }

    @ParameterizedTest
    @CsvSource({"0, 1.18585412", "10, 12.9336411", "25, 25"})
    void gippsSpeedsUpLessAsItNearsItsWish(double v, double expected) {
        assertThat(gipps(1).freeMps(v, 25)).isCloseTo(expected, within(1e-6));
    }

    @ParameterizedTest
    @CsvSource({
        "37.5, 25, 25, 1, 25",
        "22.5, 20, 15, 1, 14.5783958",
        "50, 15, 0, 1, 13.2480768",
        "0, 0, 0, 1, 0",
        "15, 25, 25, 0.4, 25",
        "1, 25, 0, 1, 0"
    })
    void theSafeSpeedLetsItStopBehindItsLeader(
            double spareM, double v, double leader, double reactionS, double expected) {
        assertThat(gipps(reactionS).safeMps(spareM, v, leader)).isCloseTo(expected, within(1e-6));
    }

    @ParameterizedTest
    @CsvSource({
        "30, 60, 30, 0.442801367, 0.838444444, -0.118754188",
        "25, 40, 20, 0.938388005, -2.80835319, -3.26996519",
        "0, 2, 0, 1.4, 0, 0",
        "10, 20, 25, 1.38818273, 1.386, 1.37418273"
    })
    void idmAddsItsTermsAndIdmPlusTakesTheLesser(
            double v, double gapM, double leader, double free, double follow, double sum) {
        var idm = new Idm(32.991552, 1.4, 2, 1.2, 2);
        var plus = new IdmPlus(32.991552, 1.4, 2, 1.2, 2);
        double freeMps2 = idm.freeMps2(v, idm.speedMps());
        double followMps2 = idm.followMps2(gapM, v, leader);

        assertThat(idm.combinedMps2(freeMps2, followMps2)).isCloseTo(sum, within(1e-7));
        assertThat(plus.combinedMps2(freeMps2, followMps2)).isCloseTo(Math.min(free, follow), within(1e-7));
        assertThat(new double[] {freeMps2, followMps2}).containsExactly(new double[] {free, follow}, within(1e-7));
    }

    @Test
    void aLateMessageNeverReplacesANewerOneAndAgesFromItsStamp() {
        var newest = new NewestMessage<>(Assignment.class);
        newest.offer(new Packet("rsu", 1, 2, 0.2, new Assignment(9.0)));
        newest.offer(new Packet("rsu", 0, 0, 0, new Assignment(8.0)));

        assertThat(newest.within(1, 1.2)).isEqualTo(new Assignment(9.0));
        assertThat(newest.within(1, 1.3)).isNull();
    }
}
