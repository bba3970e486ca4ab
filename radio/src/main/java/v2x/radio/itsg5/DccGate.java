package v2x.radio.itsg5;

/** The gate of ETSI TS 102 687 V1.2.1, which keeps a gap between the messages that a station lets into its queue. */
interface DccGate {
    /** From when it is open. */
    long opensMicros();

    /** Lets a message pass, and shuts for the gap that holds now. */
    void pass(long nowMicros, long airtimeMicros);

    /** Takes the busy ratio of the 100 ms that end now. */
    void measure(long nowMicros, double busyRatio);
}
