package v2x.control.eco;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import v2x.control.traffic.GippsModel;
import v2x.control.traffic.IdmPlus;

/** The bundled eco-ramp as one loop with no nodes, radio or rounds, which is how its reference means were computed. */
final class RoundFreeMerge {
    private static final double DT = 0.1;
    private static final double FREE_MPS = 32.991552;
    private static final double RAMP_MPS = 14.97584;
    private static final double BRAKE_MPS2 = 2.98704;
    private static final IdmPlus IDM = new IdmPlus(FREE_MPS, 1.4, 2, 1.2, 2);
    private static final GippsModel STOP = new GippsModel(FREE_MPS, 1.4, BRAKE_MPS2, 0.4, 2.5);

    private final MergeOrderSearch search = MergeOrderSearchTest.newSearch();

    private static final class Car {
        boolean fromRamp;
        boolean onRamp;
        boolean grouped;
        double p;
        double v;
        double a;
        double command;
        double commandS = -1;
        double gateS;
        MergeOrderSearch.Motion reported;
        double reportedS = Double.NEGATIVE_INFINITY;
    }

    private record Group(double formedS, List<Car> members) {}

    private final List<Car> frontFirst = new ArrayList<>();
    private final List<Group> groups = new ArrayList<>();
    private double gateS;
    private double nowS;

    private final int seed;
    private final double loss;
    private final SplittableRandom channel;

    RoundFreeMerge(int seed, double loss) {
        this.seed = seed;
        this.loss = loss;
        channel = new SplittableRandom(-seed);
    }

    /** Prints the main line's mobility without and with late reports, for a loss and a number of seeds. */
    public static void main(String[] arguments) {
        for (boolean late : List.of(false, true)) {
            double[] mph = IntStream.rangeClosed(1, Integer.parseInt(arguments[1]))
                    .mapToDouble(seed -> new RoundFreeMerge(seed, Double.parseDouble(arguments[0])).mainMph(late))
                    .toArray();
            System.out.printf(
                    Locale.ROOT,
                    "late reports %s: mean %.1f mph, %d below 65: %s%n",
                    late,
                    Arrays.stream(mph).average().orElseThrow(),
                    Arrays.stream(mph).filter(each -> each < 65).count(),
                    Arrays.stream(mph).mapToObj(Math::round).toList());
        }
    }

    /** The main line's mobility. With {@code lateReports} the unit hears each state only after it has decided. */
    double mainMph(boolean lateReports) {
        ArrayDeque<Double> mainArrivalsS = arrivalsS(2L * seed, 1600, 1200);
        ArrayDeque<Double> rampArrivalsS = arrivalsS(2L * seed + 1, 500, 300);
        double metres = 0;
        double seconds = 0;
        for (int tick = 0; tick < 12_000; tick++) {
            nowS = tick / 10.0;
            enter(mainArrivalsS, false);
            enter(rampArrivalsS, true);
            frontFirst.sort(Comparator.comparingDouble(car -> -car.p));
            if (lateReports) {
                guide();
                report();
            } else {
                report();
                guide();
            }
            accelerate(mergeOrWait());
            for (Car car : frontFirst) {

                double stepM = car.v * DT + car.a * DT * DT / 2;
                car.p += stepM;
                car.v += car.a * DT;
                metres += car.fromRamp ? 0 : stepM;
                seconds += car.fromRamp ? 0 : DT;
            }
            frontFirst.removeIf(car -> car.p >= 800);
        }
        return metres / seconds / 0.44704;
    }

    private static ArrayDeque<Double> arrivalsS(long seed, double... perHour) {
        var random = new SplittableRandom(seed);
        var times = new ArrayDeque<Double>();
        for (int phase = 0; phase < perHour.length; phase++) {
            double t = 600 * phase;
            while ((t -= StrictMath.log(1 - random.nextDouble()) * 3600 / perHour[phase]) < 600 * (phase + 1)) {
                times.add(t);
            }
        }
        return times;
    }

    private void enter(ArrayDeque<Double> arrivalsS, boolean ramp) {
        if (arrivalsS.isEmpty() || arrivalsS.element() > nowS) {
            return;
        }
        var car = new Car();
        car.fromRamp = ramp;
        car.onRamp = ramp;
        car.p = ramp ? -900 : -2000;
        car.v = ramp ? RAMP_MPS : FREE_MPS;
        Car last = frontFirst.stream().filter(other -> other.onRamp == ramp).reduce(null, (first, next) -> next);
        if (last != null) {
            double fitMps = (last.p - car.p - 7) / 1.2;
            if (fitMps < Math.min(car.v, last.v)) {
                return;
            }
            car.v = Math.min(Math.min(car.v, fitMps), Math.sqrt(last.v * last.v + 4.8 * fitMps));
        }
        frontFirst.add(car);
        arrivalsS.remove();
    }

    private boolean arrives() {
        return channel.nextDouble() >= loss;
    }

    private void report() {
        for (Car car : frontFirst) {
            if (arrives()) {
                car.reported = new MergeOrderSearch.Motion(car.p, car.v);
                car.reportedS = nowS;
            }
        }
    }

    private double knownM(Car car) {
        return car.reported.positionM() + car.reported.speedMps() * (nowS - car.reportedS);
    }

    private List<Car> candidates(boolean ramp, double fromM, double toM, int most) {
        return frontFirst.stream()
                .filter(car -> nowS - car.reportedS <= 1 + 1e-9 && !car.grouped && car.fromRamp == ramp)
                .filter(car -> knownM(car) >= fromM && knownM(car) <= toM)
                .limit(most)
                .toList();
    }

    private List<MergeOrderSearch.Motion> known(List<Car> cars) {
        return cars.stream()
                .map(car -> new MergeOrderSearch.Motion(knownM(car), car.reported.speedMps()))
                .toList();
    }

    private void guide() {
        List<Car> leader = candidates(true, -900, 0, 1);
        if (!leader.isEmpty() && knownM(leader.get(0)) < -300) {
            leader.get(0).gateS = arrives() ? gateS : leader.get(0).gateS;
        } else if (!leader.isEmpty()) {
            List<Car> ramp = candidates(true, -450, 0, 3);
            double closedS = 3600.0 * ramp.size() / (nowS < 600 ? 200 : 600);
            List<Car> main = candidates(false, -400 - FREE_MPS * closedS, -400, 8);
            String order = search.best(known(main), known(ramp)).order();
            groups.add(new Group(nowS, new ArrayList<>(MergeOrderSearch.arrange(order, main, ramp))));
            gateS = nowS + closedS;
        }
        groups.forEach(group -> group.members().removeIf(car -> knownM(car) >= 200));
        groups.removeIf(group -> group.members().isEmpty() || nowS - group.formedS() > 45);
        for (Group group : groups) {
            double[] u = search.tracker().commandsMps2(0, MergeOrderSearch.stateOf(known(group.members())));
            for (int i = 0; i < u.length; i++) {
                Car car = group.members().get(i);
                car.grouped = true;
                if (arrives()) {
                    car.command = u[i];
                    car.commandS = nowS;
                    car.gateS = 0;
                }
            }
        }
    }

    /** Returns the vehicle that found no gap, or null. */
    private Car mergeOrWait() {
        Car first = frontFirst.stream().filter(car -> car.onRamp).findFirst().orElse(null);
        if (first == null || first.p < 0) {
            return null;
        }
        Car ahead = frontFirst.stream()
                .filter(car -> !car.onRamp && car.p >= first.p)
                .reduce(null, (one, next) -> next);
        Car behind = frontFirst.stream()
                .filter(car -> !car.onRamp && car.p < first.p)
                .findFirst()
                .orElse(null);
        first.onRamp = (ahead != null && !canFollow(first, ahead)) || (behind != null && !canFollow(behind, first));
        return first.onRamp ? first : null;
    }

    private static boolean canFollow(Car follower, Car leader) {
        double spareM = leader.p - follower.p - 7.5;
        return spareM >= 0
                && 2 * BRAKE_MPS2 * spareM + leader.v * leader.v >= follower.v * (follower.v + BRAKE_MPS2 * 0.4);
    }

    private void accelerate(Car waiting) {
        Car[] lastOnMainAndRamp = new Car[2];
        for (Car car : frontFirst) {
            boolean guided = nowS - car.commandS <= 0.5 + 1e-9;
            double a = guided ? car.command : IDM.freeMps2(car.v, car.fromRamp && car.p < -300 ? RAMP_MPS : FREE_MPS);
            Car ahead = lastOnMainAndRamp[car.onRamp ? 1 : 0];
            lastOnMainAndRamp[car.onRamp ? 1 : 0] = car;
            if (ahead != null) {
                a = Math.min(a, IDM.followMps2(ahead.p - car.p - 5, car.v, ahead.v) * (guided ? 2.49936 / 1.4 : 1));
            }
            if (car.onRamp) {
                a = Math.min(a, STOP.boundMps2(197.5 - car.p, car.v, 0));
            }
            if (waiting != null && !car.fromRamp && canFollow(car, waiting)) {
                a = Math.min(a, Math.max(-BRAKE_MPS2, IDM.followMps2(waiting.p - car.p - 7.5, car.v, waiting.v)));
            }
            if (!guided && car.p < -300 && nowS < car.gateS) {
                a = Math.min(a, Math.max(-2, 0.5 * ((-300 - car.p) / (car.gateS - nowS) - car.v)));
            }
            car.a = Math.max(Math.max(-6, -car.v / DT), Math.min(a, (36 - car.v) / DT));
        }
    }
}
