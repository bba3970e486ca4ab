package v2x.control.platoon;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import v2x.control.ControlTypes;
import v2x.control.dynamics.PointMass;
import v2x.core.driving.Contact;
import v2x.core.driving.Controller;
import v2x.core.driving.Reading;
import v2x.core.driving.Readings;
import v2x.core.message.VehicleState;
import v2x.core.scenario.Stale;
import v2x.core.scenario.VehicleSpec;
import v2x.input.config.ConfigBinder;
import v2x.input.config.InputErrors;
import v2x.input.config.TypeCatalogue;
import v2x.input.config.YamlParser;
import v2x.input.config.YamlValue;

/**
 * One lane of cars on a perfect network, with the emulator's timing: a beacon holds the position and speed of its
 * instant and the accelerations of the tick just ended, and is heard in the tick that starts there. Each car hears the
 * one ahead, the leader and the one behind.
 */
final class Platoon {
    static final double TICK_S = 0.01;
    static final double SPEED_MPS = 100 / 3.6;
    static final double LENGTH_M = 4;
    private static final double LAG_S = 0.5;
    private static final double SENSOR_RANGE_M = 150;

    final List<PointMass> cars = new ArrayList<>();
    int beaconTicks = 10;
    long brakeTick = Long.MAX_VALUE;

    private final List<Controller> controllers = new ArrayList<>();
    private final VehicleState[] beacons;
    private final boolean extrapolates;
    private final double[] minGapsM;
    private final double[] minSpeedsMps;
    private final double[] maxSpeedsMps;
    private long tick;

    /** Cars at 100 km/h, each {@code extraGapM} beyond its steady gap. {@code follower} holds a vehicle's keys. */
    Platoon(int size, String leaderLaw, String follower, IntToDoubleFunction extraGapM) {
        VehicleSpec following = car(0, follower);
        double steadyM = following.controller().steadyGapM(SPEED_MPS, LENGTH_M).orElseThrow();
        double positionM = 0;
        for (int i = 0; i < size; i++) {
            positionM -= i == 0 ? 0 : LENGTH_M + steadyM + extraGapM.applyAsDouble(i);
            VehicleSpec spec = car(positionM, i == 0 ? "controller: " + leaderLaw : follower);
            cars.add(new PointMass(spec, TICK_S));
            controllers.add(spec.controller().start(spec, null));
        }
        extrapolates = following.stale().policy() != Stale.Policy.HOLD;
        beacons = new VehicleState[size];
        minGapsM = new double[size];
        minSpeedsMps = new double[size];
        maxSpeedsMps = new double[size];
        forgetExtremes();
    }

    static VehicleSpec car(double positionM, String keys) {
        String text = "{id: car, position: %s, speed: 100km/h, length: 4m, max_accel: 2.5, %s%s%s}"
                .formatted(
                        positionM,
                        keys.contains("max_brake:") ? "" : "max_brake: 9, ",
                        keys.contains("lag:") ? "" : "lag: " + LAG_S + ", ",
                        keys);
        var problems = new InputErrors();
        var fields = (YamlValue.Fields) YamlParser.parse(text, new YamlValue.Location("test", 1, ""), problems);
        VehicleSpec spec = new ConfigBinder(new TypeCatalogue(List.of(new ControlTypes())), null, problems)
                .bind(VehicleSpec.class, fields, List.of());
        problems.throwIfAny();
        return spec;
    }

    Platoon runUntil(double timeS) {
        double[] commandsMps2 = new double[cars.size()];
        for (long end = Math.round(timeS / TICK_S); tick < end; tick++) {
            for (int i = 0; i < cars.size() && tick % beaconTicks == 0; i++) {
                PointMass car = cars.get(i);
                beacons[i] = Heard.state(car.positionM(), car.speedMps(), car.accelMps2(), car.commandMps2());
            }
            for (int i = 0; i < cars.size(); i++) {
                commandsMps2[i] =
                        i == 0 && tick >= brakeTick ? -8 : controllers.get(i).commandMps2(view(i));
            }
            for (int i = 0; i < cars.size(); i++) {
                cars.get(i).step(commandsMps2[i], 9);
                minGapsM[i] = Math.min(minGapsM[i], gapM(i));
                minSpeedsMps[i] = Math.min(minSpeedsMps[i], cars.get(i).speedMps());
                maxSpeedsMps[i] = Math.max(maxSpeedsMps[i], cars.get(i).speedMps());
            }
        }
        return this;
    }

    Platoon forgetExtremes() {
        for (int i = 0; i < cars.size(); i++) {
            minGapsM[i] = gapM(i);
            minSpeedsMps[i] = cars.get(i).speedMps();
            maxSpeedsMps[i] = cars.get(i).speedMps();
        }
        return this;
    }

    double gapM(int i) {
        return i == 0
                ? Double.POSITIVE_INFINITY
                : cars.get(i - 1).positionM() - LENGTH_M - cars.get(i).positionM();
    }

    /** Of the followers, in order. */
    double[] minGapsM() {
        return IntStream.range(1, cars.size()).mapToDouble(i -> minGapsM[i]).toArray();
    }

    double maxSpeedMps(int i) {
        return maxSpeedsMps[i];
    }

    double amplitudeMps(int i) {
        return (maxSpeedsMps[i] - minSpeedsMps[i]) / 2;
    }

    private View view(int i) {
        List<Contact> ahead =
                i == 0 ? List.of() : i == 1 ? List.of(heard(0, i)) : List.of(heard(i - 1, i), heard(0, i));
        List<Contact> behind = i + 1 < cars.size() ? List.of(heard(i + 1, i)) : List.of();
        Readings readings = Readings.NOTHING;
        if (gapM(i) <= SENSOR_RANGE_M) {
            PointMass seen = cars.get(i - 1);
            readings = new Readings(
                    new Reading("ahead", "main", seen.positionM(), seen.speedMps(), seen.accelMps2(), LENGTH_M), null);
        }
        PointMass own = cars.get(i);
        return new View(
                (double) tick * TICK_S,
                TICK_S,
                own.positionM(),
                own.speedMps(),
                own.accelMps2(),
                ahead,
                behind,
                readings,
                0);
    }

    private Heard heard(int sender, int receiver) {
        double ageS = extrapolates ? (double) (tick % beaconTicks) * TICK_S : 0;
        return new Heard(receiver - sender, beacons[sender], ageS, false);
    }
}
