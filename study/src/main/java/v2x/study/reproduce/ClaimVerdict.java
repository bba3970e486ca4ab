package v2x.study.reproduce;

/** How our value, with no added loss, stands to the paper's and the reference's. */
enum ClaimVerdict {
    MATCHES("matches", "good"),
    MATCHES_PAPER_ONLY("matches, but not the reference", "partial"),
    DIFFERS_AS_REFERENCE("differs, as the reference does", "partial"),
    DIFFERS_FROM_BOTH("differs from both", "bad"),
    /** There is no reference. */
    DIFFERS("differs", "bad"),
    /** The paper gives no value. */
    MATCHES_REFERENCE("matches the reference", "good"),
    DIFFERS_FROM_REFERENCE("differs from the reference", "bad"),
    /** A wall time, which says more of the machine than of the method. */
    MEASURED("measured", ""),
    NOT_RUN("not run", "");

    final String words;
    final String tone;

    ClaimVerdict(String words, String tone) {
        this.words = words;
        this.tone = tone;
    }

    boolean needsReason() {
        return this != MATCHES && this != MATCHES_REFERENCE && this != MEASURED && this != NOT_RUN;
    }
}
