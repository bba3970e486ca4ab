package v2x.core.driving;

import java.util.List;

/** All that a controller may know. It is a live view: read it during a call, and do not keep it. */
public interface Situation {
    double timeS();

    double tickS();

    double positionM();

    double speedMps();

    /** The acceleration of the tick just ended. */
    double accelMps2();

    /** The vehicles listened to that are ahead in the order, nearest first. */
    List<Contact> ahead();

    /** The vehicles listened to that are behind in the order, nearest first. */
    List<Contact> behind();

    /** The sensors' last sample. */
    Readings readings();

    /** How long ago the sensors took that sample. */
    double readingsAgeS();
}
