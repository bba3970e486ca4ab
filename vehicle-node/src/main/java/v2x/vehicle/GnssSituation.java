package v2x.vehicle;

import java.util.List;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import v2x.core.driving.Contact;
import v2x.core.driving.Reading;
import v2x.core.driving.Readings;
import v2x.core.driving.Situation;
import v2x.core.driving.Surroundings;
import v2x.core.driving.TrafficLight;
import v2x.core.node.GnssError;
import v2x.core.road.Pose;
import v2x.core.road.Road;

/**
 * The situation as a vehicle with a GNSS error knows it. Sensors measure from the vehicle, so their readings move with
 * its own position and every measured gap stays right. What the radio and the map say does not move.
 */
record GnssSituation(Situation exact, GnssError error) implements Situation {
    @Override
    public double positionM() {
        return exact.positionM() + error.alongM();
    }

    @Override
    public double offsetM() {
        return exact.offsetM() + error.leftM();
    }

    @Override
    public Pose pose() {
        return exact.pose().along(error.alongM(), 0).beside(error.leftM());
    }

    @Override
    public List<Contact> others() {
        return exact.others();
    }

    @Override
    public Readings readings() {
        Readings taken = exact.readings();
        TrafficLight light = taken.light();
        return new Readings(
                taken.ahead() == null ? null : moved(taken.ahead()),
                taken.beside() == null
                        ? null
                        : taken.beside().stream().map(this::moved).toList(),
                taken.around() == null ? null : moved(taken.around()),
                light == null ? null : new TrafficLight(light.id(), light.positionM() + error.alongM(), light.state()),
                taken.speedLimitMps());
    }

    private Reading moved(Reading seen) {
        return new Reading(
                seen.id(),
                seen.lane(),
                seen.positionM() + error.alongM(),
                seen.speedMps(),
                seen.accelMps2(),
                seen.lengthM());
    }

    private Surroundings moved(Surroundings around) {
        return new Surroundings(
                moved(around.ahead()),
                moved(around.behind()),
                moved(around.streamAhead()),
                moved(around.streamBehind()),
                moved(around.waiting()),
                around.redLightM() == null ? null : around.redLightM() + error.alongM());
    }

    private Surroundings.@Nullable Seen moved(Surroundings.@Nullable Seen seen) {
        return seen == null ? null : new Surroundings.Seen(moved(seen.reading()), seen.connected(), seen.merging());
    }

    @Override
    public double timeS() {
        return exact.timeS();
    }

    @Override
    public double tickS() {
        return exact.tickS();
    }

    @Override
    public double speedMps() {
        return exact.speedMps();
    }

    @Override
    public double accelMps2() {
        return exact.accelMps2();
    }

    @Override
    public double pendingSpeedChangeMps() {
        return exact.pendingSpeedChangeMps();
    }

    @Override
    public double headingRad() {
        return exact.headingRad();
    }

    @Override
    public Road road() {
        return exact.road();
    }

    @Override
    public List<Contact> ahead() {
        return exact.ahead();
    }

    @Override
    public List<Contact> behind() {
        return exact.behind();
    }

    @Override
    public double readingsAgeS() {
        return exact.readingsAgeS();
    }

    @Override
    public OptionalDouble busyRatio() {
        return exact.busyRatio();
    }
}
