package v2x.rsu;

import java.util.List;
import org.jspecify.annotations.Nullable;
import v2x.core.driving.Contact;
import v2x.core.driving.Reading;
import v2x.core.driving.Readings;
import v2x.core.driving.Situation;
import v2x.core.message.PlannedPath;
import v2x.core.message.VehicleState;
import v2x.core.road.Road;

/**
 * A vehicle's situation as a roadside unit knows it: every state, the vehicle's own too, is the newest that has come,
 * moved on to the present. The predecessor's stands in for the sensors.
 */
record RemoteSituation(
        HeardVehicle self, List<Contact> ahead, List<Contact> behind, double timeS, double tickS, Road road)
        implements Situation {
    /** One vehicle's newest state, at an age. */
    record HeardVehicle(String id, int placesAhead, VehicleState last, double ageS, boolean timedOut)
            implements Contact {
        @Override
        public String originLane() {
            return last.originLane();
        }

        @Override
        public boolean heard() {
            return true;
        }

        @Override
        public @Nullable PlannedPath path() {
            return null;
        }

        @Override
        public double pathAgeS() {
            return Double.POSITIVE_INFINITY;
        }

        @Override
        public double positionM() {
            return asSent().positionAfterM(ageS);
        }

        @Override
        public double speedMps() {
            return asSent().speedAfterMps(ageS);
        }

        @Override
        public double accelMps2() {
            return speedMps() > 0 ? last.accelMps2() : 0;
        }

        private Reading asSent() {
            return new Reading(id, last.lane(), last.positionM(), last.speedMps(), last.accelMps2(), last.lengthM());
        }
    }

    @Override
    public double positionM() {
        return self.positionM();
    }

    @Override
    public double speedMps() {
        return self.speedMps();
    }

    @Override
    public double accelMps2() {
        return self.accelMps2();
    }

    @Override
    public double offsetM() {
        return self.last().offsetM();
    }

    @Override
    public double headingRad() {
        return self.last().headingRad();
    }

    @Override
    public Readings readings() {
        if (ahead.isEmpty() || ahead.get(0).placesAhead() != 1) {
            return Readings.NOTHING;
        }
        Contact next = ahead.get(0);
        return new Readings(
                new Reading(
                        next.id(),
                        next.last().lane(),
                        next.positionM(),
                        next.speedMps(),
                        next.accelMps2(),
                        next.last().lengthM()),
                null);
    }

    @Override
    public double readingsAgeS() {
        return 0;
    }
}
