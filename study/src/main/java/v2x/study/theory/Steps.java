package v2x.study.theory;

import java.math.BigDecimal;
import java.util.List;
import java.util.stream.IntStream;
import v2x.core.InputException;
import v2x.core.config.Problems;
import v2x.core.units.Dimension;

/** The values of a varied key: a list such as {@code 1,2,5}, or a range such as {@code 0..2:0.1}. */
public final class Steps {
    private Steps() {}

    public static List<String> of(String text) {
        if (!text.contains("..")) {
            return List.of(text.split(",", -1));
        }
        String[] parts = text.split("\\.\\.|:", -1);
        for (Dimension dimension : Dimension.values()) {
            List<BigDecimal> numbers = List.of(parts).stream()
                    .flatMap(part -> dimension.parse(part).stream())
                    .toList();
            if (parts.length == 3 && numbers.size() == 3 && numbers.get(2).signum() > 0) {
                double steps = numbers.get(1)
                        .subtract(numbers.get(0))
                        .divideToIntegralValue(numbers.get(2))
                        .doubleValue();
                if (steps >= 0 && steps < 100_000) {
                    return IntStream.rangeClosed(0, (int) steps)
                            .mapToObj(i -> dimension.format(numbers.get(0)
                                    .add(numbers.get(2).multiply(BigDecimal.valueOf(i)))
                                    .doubleValue()))
                            .toList();
                }
            }
        }
        throw new InputException(Problems.quote(text)
                + " is no range. Write FROM..TO:STEP, rising and with fewer than 100,000 steps, as in 0..2:0.05.");
    }
}
