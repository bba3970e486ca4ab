package v2x.study.analysis;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import v2x.control.platoon.PlatoonLaw;
import v2x.control.spatial.SpatialMpc;
import v2x.control.speed.CruiseControl;
import v2x.core.driving.PrescribedSpeed;
import v2x.core.driving.PrescribedSpeed.Peaks;
import v2x.core.scenario.Scenario;
import v2x.core.scenario.VehicleSpec;
import v2x.input.config.TypeCatalogue;
import v2x.results.files.DecimalWriter;

/** Finds where a trace, profile or sine asks for more than its vehicle can do, or than those behind may follow. */
public final class SpeedWarnings {
    /** A trace that is written to a few digits may pass a limit by its rounding alone. */
    private static final double ROUNDING = 1.001;

    /** A smaller difference at the start is made up within a few ticks, and costs centimetres. */
    private static final double START_TOLERANCE_MPS = 0.5;

    /** The vehicle that sets the speed for those behind it in a lane. */
    private record LeadVehicle(VehicleSpec vehicle, double topMps) {}

    private final VehicleWarnings warnings = new VehicleWarnings();
    private final Map<String, LeadVehicle> leadByLane = new HashMap<>();
    private final IdentityHashMap<PrescribedSpeed, Peaks> peaksByLaw = new IdentityHashMap<>();
    private final double durationS;

    private SpeedWarnings(Scenario scenario) {
        durationS = (double) scenario.duration().toNanos() / 1e9;
    }

    public static List<String> of(Scenario scenario) {
        var check = new SpeedWarnings(scenario);
        var frontFirst = new ArrayList<>(scenario.vehicles());
        frontFirst.sort(Comparator.comparingDouble(vehicle -> -vehicle.positionM()));
        frontFirst.forEach(check::add);
        return check.warnings.lines();
    }

    private void add(VehicleSpec vehicle) {
        if (vehicle.controller() instanceof PrescribedSpeed law) {
            Peaks peaks = law.startMps().isEmpty()
                    ? law.peaks(vehicle.speedMps(), durationS)
                    : peaksByLaw.computeIfAbsent(law, shared -> law.peaks(vehicle.speedMps(), durationS));
            start(vehicle, law.startMps().orElse(vehicle.speedMps()));
            limit(vehicle, "max_accel", vehicle.maxAccelMps2(), peaks.accelMps2(), "falls behind");
            limit(vehicle, "max_brake", vehicle.maxBrakeMps2(), peaks.brakeMps2(), "runs ahead of");
            leadByLane.put(vehicle.lane(), new LeadVehicle(vehicle, peaks.speedMps()));
        } else if (vehicle.controller() instanceof CruiseControl law) {
            double setMps = law.speedMps() == null ? vehicle.speedMps() : law.speedMps();
            leadByLane.put(vehicle.lane(), new LeadVehicle(vehicle, setMps + Math.abs(law.swingMps())));
        } else if (vehicle.controller() instanceof PlatoonLaw law) {
            follower(vehicle, law.topSpeedMps(vehicle), law.maxSpeedMps() == null);
        } else if (vehicle.controller() instanceof SpatialMpc law) {
            follower(vehicle, law.maxSpeedMps(), false);
        } else {
            leadByLane.remove(vehicle.lane()); // a driver with a speed of its own
        }
    }

    private void start(VehicleSpec vehicle, double firstMps) {
        if (Math.abs(firstMps - vehicle.speedMps()) > START_TOLERANCE_MPS) {
            warnings.add(
                    vehicle.id(),
                    "the %s starts at %s, but speed is %s. Leave speed out to start with the %s."
                            .formatted(lawOf(vehicle), speed(firstMps), speed(vehicle.speedMps()), lawOf(vehicle)));
        }
    }

    private void limit(VehicleSpec vehicle, String key, double limitMps2, double neededMps2, String effect) {
        if (neededMps2 > limitMps2 * ROUNDING) {
            boolean jumps = Double.isInfinite(neededMps2);
            warnings.add(
                    vehicle.id(),
                    "the %s %s, but %s is %s m/s2, so the vehicle %s it. %s"
                            .formatted(
                                    lawOf(vehicle),
                                    jumps ? "jumps in speed" : "needs " + DecimalWriter.format(neededMps2, 3) + " m/s2",
                                    key,
                                    DecimalWriter.format(limitMps2, 3),
                                    effect,
                                    jumps ? "Give each row a time of its own." : "Raise " + key + "."));
        }
    }

    private void follower(VehicleSpec vehicle, double topMps, boolean byDefault) {
        if (!leadByLane.containsKey(vehicle.lane())) {
            return;
        }
        LeadVehicle lead = requireNonNull(leadByLane.get(vehicle.lane()));
        if (lead.topMps() > topMps * ROUNDING) {
            warnings.add(
                    vehicle.id(),
                    "max_speed is %s%s, below the %s that the %s of %s reaches, so a gap opens. Raise the controller's max_speed."
                            .formatted(
                                    speed(topMps),
                                    byDefault ? " by default" : "",
                                    speed(lead.topMps()),
                                    lawOf(lead.vehicle()),
                                    lead.vehicle().id()));
        }
    }

    private static String lawOf(VehicleSpec vehicle) {
        return TypeCatalogue.nameOf(vehicle.controller().getClass());
    }

    private static String speed(double mps) {
        return DecimalWriter.format(mps * 3.6, 1) + " km/h (" + DecimalWriter.format(mps, 2) + " m/s)";
    }
}
