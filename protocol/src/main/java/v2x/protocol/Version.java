package v2x.protocol;

import java.util.Objects;

/** The release of this program. Processes of one run must share it, or their results could differ. */
public final class Version {
    public static final String CURRENT =
            Objects.requireNonNullElse(Version.class.getPackage().getImplementationVersion(), "unpackaged");

    /** What processes compare as they greet. Raise the number when a record of the emulation plane changes. */
    public static final String WITH_PROTOCOL = CURRENT + " (protocol 6)";

    /** Raise it when a correction changes what a scenario gives, so that a sweep can tell its earlier runs. */
    public static final int RESULTS_REVISION = 1;

    private Version() {}
}
