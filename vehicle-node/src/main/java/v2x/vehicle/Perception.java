package v2x.vehicle;

import java.util.List;
import v2x.control.dynamics.PointMass;
import v2x.core.driving.Contact;
import v2x.core.driving.Readings;
import v2x.core.driving.Situation;
import v2x.core.scenario.Timing;

/** The {@link Situation} that a vehicle shows to its controller: its own motion, its sensors and its neighbour table. */
final class Perception implements Situation {
    private final PointMass body;
    private final NeighbourTable table;
    private final Timing timing;
    private final double tickS;
    private Readings readings = Readings.NOTHING;
    private long sampledTick;
    private double sampledAtM;
    private long tick;

    Perception(PointMass body, NeighbourTable table, Timing timing) {
        this.body = body;
        this.table = table;
        this.timing = timing;
        tickS = timing.seconds(1);
        sampledAtM = body.positionM();
    }

    void advanceTo(long now) {
        tick = now;
        table.advanceTo(now);
    }

    void sense(long now, Readings sample) {
        readings = sample;
        sampledTick = now;
        sampledAtM = body.positionM();
    }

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
    public Readings readings() {
        return readings;
    }

    @Override
    public double readingsAgeS() {
        return timing.seconds(tick - sampledTick);
    }
}
