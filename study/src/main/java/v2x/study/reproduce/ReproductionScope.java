package v2x.study.reproduce;

import java.util.List;

/** How much of a paper is run. */
public enum ReproductionScope {
    FULL,
    /** Without loss. */
    CLEAN,
    /** Without loss, and only the points and seeds that each paper marks as quick. */
    QUICK;

    List<LossChannel> channels() {
        return this == FULL ? List.of(LossChannel.values()) : List.of(LossChannel.CLEAN);
    }
}
