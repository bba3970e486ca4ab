package v2x.radio.itsg5;

/** The EDCA access categories on a 10 MHz channel. */
public enum AccessCategory {
    VOICE(58, 3),
    VIDEO(71, 7),
    BEST_EFFORT(110, 15),
    BACKGROUND(149, 15);

    final int aifsMicros;

    /** The most slots of a back-off. It never grows, since nothing is acknowledged or repeated. */
    final int contentionWindow;

    AccessCategory(int aifsMicros, int contentionWindow) {
        this.aifsMicros = aifsMicros;
        this.contentionWindow = contentionWindow;
    }
}
