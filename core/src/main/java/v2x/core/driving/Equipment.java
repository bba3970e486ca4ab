package v2x.core.driving;

/** What a vehicle does with a radio. */
public enum Equipment {
    /** It sends its state, and listens to the neighbours that the topology gives it. */
    BEACONS,
    /** It sends its state, and listens to nobody. */
    SEND_ONLY,
    /** It sends reports to roadside units, and listens only to what they address to it. */
    ROADSIDE,
    /** It has no radio. */
    NONE
}
