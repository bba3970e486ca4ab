package v2x.gateway.station;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import v2x.core.driving.OutsideStation;
import v2x.core.message.Fix;
import v2x.core.message.VehicleState;
import v2x.core.road.Pose;
import v2x.core.road.Road;
import v2x.core.scenario.VehicleSpec;
import v2x.gateway.cam.Cam;

/** A vehicle that the scenario keeps for an outside station, and the last CAM that it accepted. */
final class StationSlot {
    /** A station may be this far from where its last CAM leads, for errors of positioning, and what 1 g adds. */
    private static final double JUMP_M = 10;

    private static final double GRAVITY_MPS2 = 9.81;
    private static final double FASTEST_MPS = 70;
    private static final double MOST_HEADING_RAD = Math.PI / 3;

    /** Below this, a heading from satellites is noise. */
    private static final double ROLLING_MPS = 1;

    /** Over less time, the difference of two CAMs is mostly rounding and jitter. */
    private static final double LEAST_STEP_S = 0.05;

    /** A script that adds 100 after each sleep of 100 ms runs a little slow, which must not add up to an age. */
    private static final double SLOWEST_COUNTER = 1.05;

    private record AcceptedCam(Cam cam, Fix fix) {}

    /** A CAM with its place on the map, the run's time at its arrival, and the position of the nearest vehicle. */
    record ReceivedCam(Cam cam, Pose pose, double atS, double ageS, double nearestM) {}

    private final VehicleSpec spec;
    private final OutsideStation limits;
    private final Road road;
    private @Nullable AcceptedCam last;

    StationSlot(VehicleSpec spec, Road road) {
        this.spec = spec;
        this.road = road;
        limits = requireNonNull(OutsideStation.of(spec));
    }

    VehicleSpec spec() {
        return spec;
    }

    /** Forgets a station that has been silent for so long that its vehicle has left. */
    void advanceTo(double timeS) {
        if (last != null
                && timeS - last.fix().timeS() > (double) limits.timeout().toMillis() / 1000) {
            last = null;
        }
    }

    boolean belongsTo(long station) {
        return limits.id() == station || (last != null && last.cam().station() == station);
    }

    boolean vacant() {
        return limits.id() == OutsideStation.ANY && last == null;
    }

    /** Judges a CAM for this slot, and passes it on as a fix if the slot is free or its station's. */
    CamOutcome offer(ReceivedCam arrival, BiConsumer<String, Fix> locate) {
        Cam cam = arrival.cam();
        AcceptedCam before = last != null && last.cam().station() == cam.station() ? last : null;
        double ageS = ageS(arrival, before);
        double timeS = arrival.atS() - Math.max(0, ageS);
        String staleness = staleness(cam, ageS, before);
        if (staleness != null) {
            return new CamOutcome(CamOutcome.Kind.STALE, staleness);
        }
        RoadPoint point = before == null
                ? RoadPoint.of(arrival.pose(), road, spec.lane(), arrival.nearestM(), limits.rangeM())
                : near(arrival.pose(), before, timeS);
        if (point == null) {
            return new CamOutcome(
                    CamOutcome.Kind.FAR,
                    before == null
                            ? "it is beyond the range of " + spec.id() + ". Check the scenario's origin"
                            : "it is too far from the station's last position");
        }
        String misfit = misfit(cam, point);
        if (misfit != null) {
            return new CamOutcome(CamOutcome.Kind.FAR, misfit);
        }
        if (!belongsTo(cam.station()) && !vacant()) {
            return new CamOutcome(CamOutcome.Kind.IGNORED, "no vehicle with controller: station is free for it");
        }
        last = new AcceptedCam(cam, new Fix(timeS, state(cam, point, timeS, before)));
        locate.accept(spec.id(), last.fix());
        return new CamOutcome(CamOutcome.Kind.ACCEPTED, "it drives " + spec.id());
    }

    /** Without a timestamp, the age comes from the counter's step since the last CAM. */
    private static double ageS(ReceivedCam arrival, @Nullable AcceptedCam before) {
        if (arrival.cam().unixMs() != null || before == null) {
            return arrival.ageS();
        }
        double stepS = counterStepS(arrival.cam(), before.cam());
        return stepS == 0 ? 0 : arrival.atS() - before.fix().timeS() - stepS * SLOWEST_COUNTER;
    }

    /** Stacks differ by the leap seconds, and scripts often leave the counter alone, so only its steps tell. */
    private static double counterStepS(Cam cam, Cam before) {
        return cam.deltaTimeMs() == null || before.deltaTimeMs() == null
                ? 0
                : (short) (cam.deltaTimeMs() - before.deltaTimeMs()) / 1000.0;
    }

    private @Nullable String staleness(Cam cam, double ageS, @Nullable AcceptedCam before) {
        if (Math.abs(ageS) > (double) limits.maxAge().toMillis() / 1000) {
            return "its time is " + Math.round(Math.abs(ageS) * 1000) + " ms " + (ageS > 0 ? "ago" : "ahead")
                    + ". Set the station's clock, or raise max_age";
        }
        boolean overtaken = before != null
                && ((cam.unixMs() != null && before.cam().unixMs() != null)
                        ? cam.unixMs() <= before.cam().unixMs()
                        : counterStepS(cam, before.cam()) < 0);
        return overtaken ? "a CAM that is at least as new came before it" : null;
    }

    private @Nullable RoadPoint near(Pose pose, AcceptedCam before, double timeS) {
        Fix fix = before.fix();
        double stepS = Math.abs(timeS - fix.timeS());
        // Without a speed to go by, it may have come any distance that a car can.
        double blindM = before.cam().speedMps() == null ? FASTEST_MPS * stepS : 0;
        return RoadPoint.of(
                pose,
                road,
                spec.lane(),
                fix.at(timeS, road).positionM(),
                Math.min(limits.rangeM(), blindM + GRAVITY_MPS2 * stepS * stepS) + JUMP_M);
    }

    private @Nullable String misfit(Cam cam, RoadPoint point) {
        double besideM = road.lanes().stream()
                .mapToDouble(lane -> Math.abs(point.offsetM() - road.laneOffsetM(lane)))
                .min()
                .orElseThrow();
        if (besideM > limits.maxOffsetM()) {
            return "it is " + Math.round(besideM)
                    + " m beside the lane. Check the scenario's origin, or raise max_offset";
        }
        if (point.positionM() >= road.exitAtM()) {
            return "it is past the road's end";
        }
        return rolling(cam) && Math.abs(point.headingRad()) > MOST_HEADING_RAD
                ? "it drives across or against the road. Check the origin's heading"
                : null;
    }

    private static boolean rolling(Cam cam) {
        return cam.headingDeg() != null && (cam.speedMps() == null || Math.abs(cam.speedMps()) > ROLLING_MPS);
    }

    /** What is unavailable is worked out from the CAM before, or else taken from the scenario. */
    private VehicleState state(Cam cam, RoadPoint point, double timeS, @Nullable AcceptedCam before) {
        double speedMps = spec.speedMps();
        double accelMps2 = 0;
        if (before != null) {
            VehicleState earlier = before.fix().state();
            double stepS = timeS - before.fix().timeS();
            speedMps = stepS < LEAST_STEP_S ? earlier.speedMps() : (point.positionM() - earlier.positionM()) / stepS;
            if (cam.speedMps() != null && before.cam().speedMps() != null) {
                accelMps2 = stepS < LEAST_STEP_S
                        ? earlier.accelMps2()
                        : (Math.max(0, cam.speedMps()) - earlier.speedMps()) / stepS;
                accelMps2 = Math.max(-GRAVITY_MPS2, Math.min(GRAVITY_MPS2, accelMps2));
            }
        }
        accelMps2 = requireNonNullElse(cam.accelMps2(), accelMps2);
        return new VehicleState(
                road.laneAt(spec.lane(), point.positionM(), point.offsetM()),
                spec.lane(),
                point.positionM(),
                Math.max(0, requireNonNullElse(cam.speedMps(), speedMps)),
                accelMps2,
                accelMps2,
                point.offsetM(),
                rolling(cam) ? point.headingRad() : 0,
                requireNonNullElse(cam.lengthM(), spec.lengthM()));
    }
}
