package v2x.study.sweep;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import v2x.network.protocol.Status;
import v2x.protocol.Version;

/**
 * One run of a sweep, by its number. A run that failed has a cause, and neither digest nor numbers.
 *
 * @param revision the {@link Version#RESULTS_REVISION} of the build that did it, or 0 if that had none
 * @param drawn what its scenario drew from the seed, by path
 */
record SweepRunResult(
        long run,
        Status status,
        @Nullable String digest,
        @Nullable String cause,
        Map<String, Double> numbers,
        int revision,
        @JsonInclude(JsonInclude.Include.NON_EMPTY) Map<String, String> drawn) {
    SweepRunResult {
        drawn = Objects.requireNonNullElse(drawn, Map.of()); // a journal's line leaves out an empty one
    }

    SweepRunResult(
            long run,
            Status status,
            @Nullable String digest,
            @Nullable String cause,
            Map<String, Double> numbers,
            int revision) {
        this(run, status, digest, cause, numbers, revision, Map.of());
    }

    SweepRunResult numbered(long number) {
        return new SweepRunResult(number, status, digest, cause, numbers, revision, drawn);
    }

    SweepRunResult withoutNumbers() {
        return new SweepRunResult(run, status, digest, cause, Map.of(), revision);
    }

    SweepRunResult withDrawn(Map<String, String> values) {
        return new SweepRunResult(run, status, digest, cause, numbers, revision, values);
    }

    static SweepRunResult finished(long run, @Nullable String digest, Map<String, Double> numbers) {
        return new SweepRunResult(run, Status.FINISHED, digest, null, numbers, Version.RESULTS_REVISION);
    }

    static SweepRunResult failed(long run, String cause) {
        return new SweepRunResult(run, Status.FAILED, null, cause, Map.of(), Version.RESULTS_REVISION);
    }

    /** Whether it has figures that this build may have corrected. */
    boolean outdated() {
        return finished() && revision < Version.RESULTS_REVISION;
    }

    boolean finished() {
        return status == Status.FINISHED;
    }
}
