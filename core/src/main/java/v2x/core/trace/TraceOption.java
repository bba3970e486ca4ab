package v2x.core.trace;

import java.util.Locale;

/** A choice that a trace's reader makes by itself unless the user makes it. */
public enum TraceOption {
    COLUMN,
    UNIT,
    COMPONENTS,
    VEHICLE,
    SENDER,
    WHERE,
    TIME_COLUMN,
    TIME_UNIT,
    STEP,
    DECIMAL_MARK,
    RECEIVE_COLUMN,
    SEQUENCE_COLUMN,
    LOSS_COLUMN,
    DELIVERY_COLUMN,
    LOSS_UNIT,
    IGNORE_TOTALS;

    /** For messages: "`time_unit:` in a scenario, or --time-unit for v2x trace". */
    public String usage() {
        return "`" + key() + ":` in a scenario, or " + flag() + " for v2x trace";
    }

    /** The same, with the value to give. */
    public String usage(String value) {
        return "`" + key() + ": " + value + "` in a scenario, or " + flag() + " " + value + " for v2x trace";
    }

    private String key() {
        return name().toLowerCase(Locale.ROOT);
    }

    private String flag() {
        return "--" + key().replace('_', '-');
    }
}
