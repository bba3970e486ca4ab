package v2x.study.sweep;

import java.util.Optional;

/** What a sweep says of runs that a build with earlier results did. */
final class OutdatedRuns {
    private OutdatedRuns() {}

    static Optional<String> warning(long count, String whole) {
        return count == 0
                ? Optional.empty()
                : Optional.of(
                        "An earlier build of v2x did " + count + " of " + whole + ", and results have been corrected"
                                + " since, so their figures and digests may differ from this build's. To run them again, repeat"
                                + " the sweep's command with --rerun-outdated.");
    }
}
