package v2x.vehicle;

import java.util.ArrayDeque;
import java.util.List;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import v2x.control.dynamics.PointMass;
import v2x.core.driving.Contact;
import v2x.core.driving.Readings;
import v2x.core.driving.Situation;
import v2x.core.message.RoadMap;
import v2x.core.message.VehicleState;
import v2x.core.node.Briefing;
import v2x.core.node.GnssError;
import v2x.core.road.Pose;
import v2x.core.road.Road;
import v2x.core.scenario.Scenario;
import v2x.core.scenario.Timing;
import v2x.core.scenario.VehicleSpec;

/** The {@link Situation} that a vehicle shows to its controller: its own motion, its sensors and its neighbour table. Its positions are exact, which is how a guard measures the road and others from the vehicle. Controllers get {@link #known}. */
final class VehicleSituation implements Situation {
    private final VehicleDynamics dynamics;
    private final PointMass body;
    private final @Nullable GnssError gnss;
    private final Situation known;
    private final Road actualRoad;
    private final double rangeM;
    private final long latencyTicks;
    /** Where it was at each sample that has not arrived yet, if the sensors have a latency. */
    private final @Nullable ArrayDeque<Double> sampledFromM;

    private final long delayedSamples;
    private @Nullable Road road;
    private boolean roadHeard;
    private final NeighbourTable table;
    private final Timing timing;
    private final double tickS;
    private Readings readings = Readings.NOTHING;
    private long sampledTick;
    private double sampledAtM;
    private long tick;
    private OptionalDouble busyRatio = OptionalDouble.empty();

    VehicleSituation(VehicleSpec spec, VehicleDynamics dynamics, NeighbourTable table, Briefing briefing) {
        gnss = GnssError.of(spec, briefing.scenario(), briefing.timing());
        known = gnss == null ? this : new GnssSituation(this, gnss);
        this.dynamics = dynamics;
        body = dynamics.mass();
        this.table = table;
        timing = briefing.timing();
        actualRoad = briefing.scenario().road();
        Scenario.Sensors sensors = briefing.scenario().sensors();
        rangeM = sensors.rangeM();
        latencyTicks = timing.ticks(sensors.latency());
        delayedSamples = sensors.latency().dividedBy(sensors.period());
        sampledFromM = delayedSamples == 0 ? null : new ArrayDeque<>();
        tickS = timing.seconds(1);
        sampledAtM = body.positionM();
    }

    void advanceTo(long now) {
        tick = now;
        table.advanceTo(now);
        if (gnss != null) {
            gnss.advanceTo(now);
        }
    }

    /** The same with the vehicle's GNSS error, if it has one. */
    Situation known() {
        return known;
    }

    /** One of its true states as the vehicle knows it. */
    VehicleState known(VehicleState truth) {
        return gnss == null ? truth : gnss.addTo(truth);
    }

    /** For reading only. */
    PointMass body() {
        return body;
    }

    @Override
    public double pendingSpeedChangeMps() {
        return body.pendingSpeedChangeMps();
    }

    void sense(long now, Readings sample) {
        readings = sample;
        if (sampledFromM == null) {
            sampledTick = now - latencyTicks;
            sampledAtM = body.positionM();
        } else {
            sampledFromM.add(body.positionM());
            // Until the latency has passed, the world repeats its first sample.
            boolean caughtUp = sampledFromM.size() > delayedSamples;
            sampledTick = caughtUp ? now - latencyTicks : sampledFromM.size() == 1 ? now : sampledTick;
            sampledAtM = caughtUp ? sampledFromM.remove() : sampledFromM.element();
        }
        if (!roadHeard) {
            road = null;
        }
    }

    void senseBusyRatio(double share) {
        busyRatio = OptionalDouble.of(share);
    }

    @Override
    public OptionalDouble busyRatio() {
        return busyRatio;
    }

    /** The road's own map reveals the whole road. Any other map is believed as it is. */
    void learn(RoadMap map) {
        if (!roadHeard) {
            road = map.equals(RoadMap.of(actualRoad)) ? actualRoad : map.road();
            roadHeard = true;
        }
    }

    @Override
    public Road road() {
        if (road == null) {
            road = actualRoad.seenUpTo(body.positionM() + rangeM);
        }
        return road;
    }

    @Override
    public double offsetM() {
        return dynamics.offsetM();
    }

    @Override
    public double headingRad() {
        return dynamics.headingRad();
    }

    /** The lane that it is in now. */
    String lane() {
        return dynamics.state().lane();
    }

    /** Where the vehicle was when its sensors took the last sample. */
    double sampledAtM() {
        return sampledAtM;
    }

    @Override
    public double timeS() {
        return timing.seconds(tick);
    }

    @Override
    public double tickS() {
        return tickS;
    }

    @Override
    public double positionM() {
        return body.positionM();
    }

    @Override
    public double speedMps() {
        return body.speedMps();
    }

    @Override
    public double accelMps2() {
        return body.accelMps2();
    }

    @Override
    public List<Contact> ahead() {
        return table.ahead();
    }

    @Override
    public List<Contact> behind() {
        return table.behind();
    }

    @Override
    public List<Contact> others() {
        return table.others();
    }

    @Override
    public Pose pose() {
        return actualRoad.poseOf(dynamics.state());
    }

    @Override
    public Readings readings() {
        return readings;
    }

    @Override
    public double readingsAgeS() {
        return timing.seconds(tick - sampledTick);
    }
}
