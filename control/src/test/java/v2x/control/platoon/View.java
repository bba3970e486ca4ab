package v2x.control.platoon;

import java.util.List;
import v2x.core.driving.Contact;
import v2x.core.driving.Readings;
import v2x.core.driving.Situation;
import v2x.core.road.Road;
import v2x.core.road.Straight;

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
        implements Situation {
    @Override
    public double offsetM() {
        return 0;
    }

    @Override
    public double headingRad() {
        return 0;
    }

    @Override
    public Road road() {
        return new Straight();
    }
}
