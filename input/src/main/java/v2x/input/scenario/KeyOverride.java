package v2x.input.scenario;

import v2x.core.InputException;
import v2x.input.config.InputErrors;
import v2x.input.config.YamlValue;

/**
 * A value from the command line that replaces the scenario's.
 *
 * @param flag how the user wrote it, for messages
 * @param keepsType whether a model at the path keeps its type, and takes the value as its mean
 */
public record KeyOverride(String flag, String path, String value, boolean keepsType) {
    /** Reads {@code PATH=VALUE}. */
    public static KeyOverride parse(String assignment) {
        int equals = assignment.indexOf('=');
        if (equals <= 0 || assignment.substring(equals + 1).isBlank()) {
            throw new InputException(
                    "--set " + InputErrors.quote(assignment) + ": write PATH=VALUE, such as network.beacon=10ms.");
        }
        return new KeyOverride(
                "--set " + InputErrors.quote(assignment),
                assignment.substring(0, equals).strip(),
                assignment.substring(equals + 1),
                false);
    }

    /** The keys with this value laid over them. */
    public YamlValue.Fields over(YamlValue.Fields keys, InputErrors problems) {
        return Overrides.apply(keys, this, problems);
    }

    /** A flag such as --loss. Where the path holds a model, it sets the model's mean and keeps its type. */
    public static KeyOverride ofFlag(String flag, String path, String value) {
        return new KeyOverride(flag + " " + InputErrors.quote(value), path, value, true);
    }
}
