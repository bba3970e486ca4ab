package v2x.control.spatial;

import java.util.List;
import v2x.core.driving.Contact;
import v2x.core.driving.Readings;
import v2x.core.driving.Situation;
import v2x.core.road.Road;

/** What a controller is shown in one tick of 10 ms. It has no sensor. */
record TestSituation(double timeS, RoadState state, Road road, List<Contact> ahead, List<Contact> behind)
        implements Situation {
    static final double TICK_S = 0.01;

    @Override
    public double tickS() {
        return TICK_S;
    }

    @Override
    public double positionM() {
        return state.positionM();
    }

    @Override
    public double speedMps() {
        return state.speedMps();
    }

    @Override
    public double accelMps2() {
        return 0;
    }

    @Override
    public double offsetM() {
        return state.offsetM();
    }

    @Override
    public double headingRad() {
        return state.headingErrorRad();
    }

    @Override
    public Readings readings() {
        return null;
    }

    @Override
    public double readingsAgeS() {
        return 0;
    }
}
