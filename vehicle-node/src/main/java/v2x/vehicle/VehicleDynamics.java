package v2x.vehicle;

import org.jspecify.annotations.Nullable;
import v2x.control.dynamics.PointMass;
import v2x.core.driving.SteeringLaw;
import v2x.core.message.VehicleState;
import v2x.core.node.SumoFeedback;
import v2x.core.road.MapPlace;
import v2x.core.road.Merge;
import v2x.core.road.Pose;
import v2x.core.road.Road;
import v2x.core.scenario.SumoRoad;
import v2x.core.scenario.VehicleSpec;

/** A vehicle's motion, along the road and across it. */
final class VehicleDynamics {
    private final VehicleSpec spec;
    private final Road road;
    private final @Nullable Merge merge;
    private final PointMass mass;
    private final SteeringLaw.@Nullable Steering steering;
    private final double laneOffsetM;
    private boolean leftRamp;
    private boolean outsideMerge;
    /** On a SUMO network, its place at the last border, and its position then. */
    private @Nullable MapPlace map;

    private double mappedAtM;
    private double offsetM;
    private double headingRad;

    /** A beacon and the truth share it, until the vehicle moves. */
    private @Nullable VehicleState stateOnRoad;

    VehicleDynamics(VehicleSpec spec, Road road, double tickS) {
        this.spec = spec;
        this.road = road;
        merge = Merge.of(road);
        mass = new PointMass(spec, tickS);
        steering = spec.steering() == null ? null : spec.steering().start(spec.offsetM(), spec.headingRad(), tickS);
        laneOffsetM = road.laneOffsetM(spec.lane());
        offsetM = laneOffsetM + spec.offsetM();
        headingRad = spec.headingRad();
    }

    /** {@code curvaturePerM} is the controller's path relative to the road. A steering law replaces it. */
    void step(double askedMps2, double brakeLimitMps2, double curvaturePerM) {
        stateOnRoad = null;
        if (steering != null) {
            steering.step(mass.speedMps(), road.curvaturePerM(spec.lane(), mass.positionM()));
            offsetM = laneOffsetM + steering.offsetM();
            headingRad = steering.headingRad();
        }
        double distanceM = mass.step(askedMps2, brakeLimitMps2);
        if (steering == null && (curvaturePerM != 0 || headingRad != 0)) {
            Pose moved = new Pose(0, offsetM, headingRad).along(distanceM, curvaturePerM);
            offsetM = moved.yM();
            headingRad = moved.headingRad();
        }
    }

    /** Moves over to the main lane at once, if the ramp runs alongside here. */
    void leaveRamp() {
        stateOnRoad = null;
        leftRamp |= merge != null && merge.reachedAccelerationLane(mass.positionM());
    }

    void place(double positionM, double speedMps) {
        stateOnRoad = null;
        mass.place(positionM, speedMps);
    }

    /** Takes its place on a SUMO network's map, and its motion if SUMO has changed that. */
    void follow(MapPlace place, SumoFeedback.@Nullable TrueMotion motion) {
        stateOnRoad = null;
        if (motion != null) {
            mass.place(motion.positionM(), motion.speedMps(), motion.accelMps2());
        }
        map = place;
        mappedAtM = mass.positionM();
    }

    /** Its state then names another lane, from which a sequencer knows to leave it out. */
    void setOutsideMerge(boolean outside) {
        stateOnRoad = null;
        outsideMerge = outside;
    }

    /** A tick that SUMO drives. */
    void coast() {
        stateOnRoad = null;
        mass.coast();
    }

    /** For reading only. */
    PointMass mass() {
        return mass;
    }

    double offsetM() {
        return offsetM;
    }

    double headingRad() {
        return headingRad;
    }

    /** Null unless its steering law models the front wheels. */
    @Nullable
    Double steeringRad() {
        double angleRad = steering == null ? Double.NaN : steering.steeringRad();
        return Double.isFinite(angleRad) ? angleRad : null;
    }

    VehicleState state() {
        if (stateOnRoad == null) {
            stateOnRoad = stateIn(
                    outsideMerge
                            ? SumoRoad.OTHER_LANE
                            : road.laneAt(leftRamp ? Road.MAIN : spec.lane(), mass.positionM(), offsetM));
        }
        return stateOnRoad;
    }

    VehicleState stateIn(String lane) {
        return new VehicleState(
                lane,
                spec.lane(),
                mass.positionM(),
                mass.speedMps(),
                mass.accelMps2(),
                mass.commandMps2(),
                offsetM,
                headingRad,
                spec.lengthM(),
                map == null ? null : map.ahead(mass.positionM() - mappedAtM));
    }
}
