package v2x.control.platoon;

import java.util.List;
import v2x.core.driving.Contact;
import v2x.core.driving.Readings;
import v2x.core.driving.Situation;

record View(
        double timeS,
        double tickS,
        double positionM,
        double speedMps,
        double accelMps2,
        List<Contact> ahead,
        List<Contact> behind,
        Readings readings,
        double readingsAgeS)
        implements Situation {}
