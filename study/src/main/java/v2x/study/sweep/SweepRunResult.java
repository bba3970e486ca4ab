package v2x.study.sweep;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import v2x.network.protocol.Status;

/** One run of a sweep, by its number. A run that failed has a cause, and neither digest nor numbers. */
record SweepRunResult(
        long run,
        Status status,
        @Nullable String digest,
        @Nullable String cause,
        Map<String, Double> numbers) {
    static SweepRunResult failed(long run, String cause) {
        return new SweepRunResult(run, Status.FAILED, null, cause, Map.of());
    }

    boolean finished() {
        return status == Status.FINISHED;
    }
}
