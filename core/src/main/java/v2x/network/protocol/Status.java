package v2x.network.protocol;

import com.fasterxml.jackson.annotation.JsonValue;
import java.util.Locale;

/** How a run ended, with the exit status that says so. */
public enum Status {
    FINISHED(0),
    FAILED(3),
    INTERRUPTED(130);

    private final int exitCode;

    Status(int exitCode) {
        this.exitCode = exitCode;
    }

    public int exitCode() {
        return exitCode;
    }

    @JsonValue
    public String word() {
        return name().toLowerCase(Locale.ROOT);
    }
}
