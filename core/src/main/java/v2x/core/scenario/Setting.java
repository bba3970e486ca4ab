package v2x.core.scenario;

import v2x.core.InputException;
import v2x.core.config.Problems;
import v2x.core.config.Value;

/** A value from the command line that replaces the scenario's. {@code flag} is how the user wrote it. */
public record Setting(String flag, String path, String value, boolean keepsType) {
    /** Reads {@code PATH=VALUE}. */
    public static Setting parse(String assignment) {
        int equals = assignment.indexOf('=');
        if (equals <= 0 || assignment.substring(equals + 1).isBlank()) {
            throw new InputException(
                    "--set " + Problems.quote(assignment) + ": write PATH=VALUE, such as network.beacon=10ms.");
        }
        return new Setting(
                "--set " + Problems.quote(assignment),
                assignment.substring(0, equals).strip(),
                assignment.substring(equals + 1),
                false);
    }

    /** The keys with this value laid over them. */
    public Value.Fields over(Value.Fields keys, Problems problems) {
        return Overrides.apply(keys, this, problems);
    }

    /** A flag such as --loss. Where the path holds a model, it sets the model's mean and keeps its type. */
    public static Setting ofFlag(String flag, String path, String value) {
        return new Setting(flag + " " + Problems.quote(value), path, value, true);
    }
}
