package v2x.control.eco;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;

class RoundFreeMergeTest {
    @Test
    void reportsThatAreOneRoundOldAreAloneEnoughToJamTheMainLineOfSeedOne() {
        // The reference's mean and band for the main line.
        assertThat(new RoundFreeMerge(1, 0).mainMph(false)).isCloseTo(72.9, within(2.2));
        // What v2x run eco-ramp gives, to within the luck of a jam.
        assertThat(new RoundFreeMerge(1, 0).mainMph(true)).isCloseTo(44.3, within(2.0));
    }
}
