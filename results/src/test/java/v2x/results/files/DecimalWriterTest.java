package v2x.results.files;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DecimalWriterTest {
    @ParameterizedTest
    @CsvSource({
        "0.30000000000000004, 0.3",
        "-0.0000001, 0",
        "-1.05, -1.05",
        "9.9999999, 10",
        "0.000012, 0.000012",
        "1e9, 1000000000"
    })
    void aNumberIsAPlainDecimalWithoutNoise(double number, String text) {
        assertThat(DecimalWriter.format(number, 6)).isEqualTo(text);
    }

    @Test
    void everyMagnitudeIsWrittenAsBigDecimalWritesIt() {
        var random = new SplittableRandom(1);
        for (int trial = 0; trial < 20_000; trial++) {
            int places = random.nextInt(7);
            var exact = BigDecimal.valueOf(
                    random.nextLong(-999_999_999_999L, 999_999_999_999L) >> random.nextInt(40), places);

            assertThat(DecimalWriter.format(exact.doubleValue(), places))
                    .isEqualTo(exact.stripTrailingZeros().toPlainString());
        }
    }
}
