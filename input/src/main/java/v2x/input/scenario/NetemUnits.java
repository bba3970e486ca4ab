package v2x.input.scenario;

import java.math.BigDecimal;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import v2x.core.InputException;
import v2x.input.config.InputErrors;

/** Numbers as {@code tc} reads them, which is not as a scenario does: a bare 10 is 10%, and bps is bytes a second. */
final class NetemUnits {
    private static final String NUMBER = "(\\d{1,20}(?:\\.\\d{0,20})?(?:e[-+]?\\d{1,2})?|\\.\\d{1,20})";
    private static final Pattern PERCENT = Pattern.compile(NUMBER + "%?");
    private static final Pattern TIME = Pattern.compile(NUMBER + "(?:([mun]?)s(?:ecs?)?)?");
    private static final Pattern RATE = Pattern.compile(NUMBER + "(?:(?:([kmgt])(i)?)?(bit|bps))?");
    private static final BigDecimal HUNDRED = BigDecimal.valueOf(100);

    private NetemUnits() {}

    static BigDecimal percent(String option, String word) {
        String wanted = "a percentage from 0% to 100%";
        var percent = new BigDecimal(match(PERCENT, option, word, wanted).group(1));
        if (percent.compareTo(HUNDRED) > 0) {
            throw refusal(option, word, wanted);
        }
        return percent;
    }

    static BigDecimal millis(String option, String word) {
        Matcher time = match(TIME, option, word, "a time such as 50ms (units: s, ms, us, ns)");
        var number = new BigDecimal(time.group(1));
        String prefix = time.group(2);
        if (prefix == null) {
            if (number.signum() != 0) {
                throw new InputException(
                        "%s %s has no unit, which tc takes for microseconds or nanoseconds, by version. Write %sms or %sus."
                                .formatted(option, word, word, word));
            }
            return number;
        }
        return number.scaleByPowerOfTen(prefix.isEmpty() ? 3 : -3 * "mun".indexOf(prefix));
    }

    static BigDecimal bitsPerS(String word) {
        Matcher rate = match(
                RATE, "rate", word, "a rate such as 6mbit (units: bit, kbit, mbit, gbit, or bps and so on for bytes)");
        int power = rate.group(2) == null ? 0 : 1 + "kmgt".indexOf(rate.group(2));
        return new BigDecimal(rate.group(1))
                .multiply(
                        BigDecimal.valueOf(rate.group(3) == null ? 1000 : 1024).pow(power))
                .multiply(BigDecimal.valueOf("bps".equals(rate.group(4)) ? 8 : 1));
    }

    static String write(BigDecimal number, String unit) {
        return number.stripTrailingZeros().toPlainString() + unit;
    }

    static InputException refusal(String option, String word, String wanted) {
        return new InputException(option + " has " + InputErrors.quote(word) + " where it needs " + wanted + ".");
    }

    private static Matcher match(Pattern pattern, String option, String word, String wanted) {
        Matcher matcher = pattern.matcher(word);
        if (!matcher.matches()) {
            throw refusal(option, word, wanted);
        }
        return matcher;
    }
}
