package v2x.radio.itsg5;

import org.jspecify.annotations.Nullable;

/** The kinds of decentralised congestion control. */
public enum DccMode {
    NONE,
    REACTIVE,
    ADAPTIVE;

    @Nullable
    DccGate newGate() {
        return switch (this) {
            case NONE -> null;
            case REACTIVE -> new ReactiveDcc();
            case ADAPTIVE -> new AdaptiveDcc();
        };
    }
}
