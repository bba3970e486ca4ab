package v2x.cli;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** One of several equal parts, counted from 1 and typed as I/N. */
record FractionArgument(int index, int count) {
    private static final Pattern FORM = Pattern.compile("\\s*(\\d{1,6})\\s*/\\s*(\\d{1,6})\\s*");

    static FractionArgument parse(String flag, String typed) {
        Matcher parts = FORM.matcher(typed);
        if (parts.matches()) {
            var fraction = new FractionArgument(Integer.parseInt(parts.group(1)), Integer.parseInt(parts.group(2)));
            if (fraction.index >= 1 && fraction.index <= fraction.count) {
                return fraction;
            }
        }
        throw FlagValues.invalid(flag, typed, "I/N with I from 1 to N, such as 1/2");
    }
}
