package v2x.radio.itsg5;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import v2x.radio.air.Power;
import v2x.radio.air.RadioStation;

class ItsG5ReceiverTest {
    private static final long SENSITIVITY = 1000;

    private final ItsG5Receiver receiver = new ItsG5Receiver(SENSITIVITY);

    @Test
    void aStrongerFrameCapturesTheReceiverWithin8Microseconds() {
        receiver.frameStarts(1, 2000, 100);
        receiver.frameStarts(2, 9000, 107);

        assertThat(receiver.interference(1)).isEqualTo(RadioStation.NOT_DECODED);
        assertThat(receiver.interference(2)).isEqualTo(2000);
    }

    @ParameterizedTest
    @CsvSource({"9000, 108", "2000, 100"})
    void aFrameThatIsLaterOrNoStrongerOnlyInterferes(long power, long startMicros) {
        receiver.frameStarts(1, 2000, 100);
        receiver.frameStarts(2, power, startMicros);

        assertThat(receiver.interference(1)).isEqualTo(power);
        assertThat(receiver.interference(2)).isEqualTo(RadioStation.NOT_DECODED);
    }

    @Test
    void interferenceIsTheGreatestSumAtAnyMomentOfTheFrame() {
        receiver.frameStarts(1, 999, 0);
        assertThat(receiver.isBusy(0)).isFalse();
        receiver.frameStarts(2, SENSITIVITY, 100);
        receiver.frameStarts(3, 500, 150);
        receiver.frameEnds(1, 999);
        receiver.frameStarts(4, 600, 250);

        assertThat(receiver.interference(2)).isEqualTo(999 + 500);
    }

    @Test
    void sendingDropsTheLockAndAFrameWhoseStartWasMissedIsSensedOnlyFromMinus65Dbm() {
        receiver.frameStarts(1, 2000, 0);
        receiver.sendUntil(300);
        receiver.frameStarts(2, Power.ofDbm(-65) - 2000, 100);

        assertThat(receiver.interference(1)).isEqualTo(RadioStation.NOT_DECODED);
        assertThat(receiver.interference(2)).isEqualTo(RadioStation.NOT_DECODED);
        assertThat(receiver.isBusy(300)).isTrue();
        receiver.frameEnds(1, 2000);
        assertThat(receiver.isBusy(299)).isTrue();
        assertThat(receiver.isBusy(300)).isFalse();
    }
}
