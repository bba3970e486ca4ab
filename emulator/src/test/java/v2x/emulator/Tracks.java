package v2x.emulator;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.IntToDoubleFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import v2x.core.frame.Gap;
import v2x.core.message.VehicleState;
import v2x.core.node.Truth;
import v2x.core.road.PathRoad;
import v2x.core.scenario.Scenario;
import v2x.core.scenario.Timing;
import v2x.monitor.metrics.Summary;
import v2x.network.protocol.Status;
import v2x.protocol.EmuMessage;
import v2x.testing.Scenarios;

/** Every vehicle's true state at each border of a run, by the vehicle's number from 1. */
final class Tracks implements Consumer<EmuMessage.Frame> {
    record Point(double timeS, VehicleState state, Gap gap) {}

    final Scenario scenario;
    final Summary summary;

    private final Timing timing;
    private final List<List<Point>> byVehicle = new ArrayList<>();
    private boolean emptied;

    /** Runs a scenario with listed vehicles, until its end or until all of them have left. */
    Tracks(Scenario scenario) {
        this.scenario = scenario;
        timing = Timing.of(scenario);
        scenario.vehicles().forEach(vehicle -> byVehicle.add(new ArrayList<>()));
        summary = new MemoryRun(Scenarios.CATALOGUE).run(scenario, this, () -> emptied);
        assertThat(summary.status()).as(summary.cause()).isNotEqualTo(Status.FAILED);
    }

    @Override
    public void accept(EmuMessage.Frame frame) {
        emptied = true;
        for (int slot = 0; slot < byVehicle.size(); slot++) {
            Truth truth = frame.nodes().get(slot).truth();
            if (truth != null) {
                emptied = false;
                byVehicle
                        .get(slot)
                        .add(new Point(
                                timing.seconds(timing.borderTick(frame.border())),
                                truth.state(),
                                frame.gaps().get(slot)));
            }
        }
    }

    List<Point> of(int number) {
        return byVehicle.get(number - 1);
    }

    Point last(int number) {
        return of(number).get(of(number).size() - 1);
    }

    Stream<Point> all() {
        return byVehicle.stream().flatMap(List::stream);
    }

    /** A figure of each vehicle, by its number. */
    double[] each(IntToDoubleFunction figure) {
        return IntStream.rangeClosed(1, byVehicle.size()).mapToDouble(figure).toArray();
    }

    /** When a vehicle first reaches a position, or NaN. */
    double arrivalS(int number, double atM) {
        return of(number).stream()
                .filter(point -> point.state().positionM() >= atM)
                .mapToDouble(point -> point.timeS()
                        - (point.state().positionM() - atM) / point.state().speedMps())
                .findFirst()
                .orElse(Double.NaN);
    }

    /** Where a vehicle first meets a condition, or NaN. */
    double firstPositionM(int number, Predicate<VehicleState> condition) {
        return of(number).stream()
                .map(Point::state)
                .filter(condition)
                .mapToDouble(VehicleState::positionM)
                .findFirst()
                .orElse(Double.NaN);
    }

    /** A vehicle's offsets while any part of it is level with an obstacle. */
    DoubleSummaryStatistics offsetsBesideM(int number, PathRoad.Obstacle obstacle) {
        return of(number).stream()
                .map(Point::state)
                .filter(state ->
                        obstacle.fromM() <= state.positionM() && state.positionM() - state.lengthM() <= obstacle.toM())
                .mapToDouble(VehicleState::offsetM)
                .summaryStatistics();
    }

    /** Each pair of states at one moment, the one that is earlier in the list first. */
    void forEachPair(BiConsumer<VehicleState, VehicleState> check) {
        for (int rear = 2; rear <= byVehicle.size(); rear++) {
            for (int front = 1; front < rear; front++) {
                for (int i = 0; i < Math.min(of(front).size(), of(rear).size()); i++) {
                    check.accept(of(front).get(i).state(), of(rear).get(i).state());
                }
            }
        }
    }

    /** Bumper to bumper, between vehicles past the entry that are less than a car's width apart sideways. */
    double leastGapM() {
        var gapsM = new DoubleSummaryStatistics();
        forEachPair((front, rear) -> {
            if (rear.positionM() >= 0 && Math.abs(front.offsetM() - rear.offsetM()) < 1.8) {
                gapsM.accept(front.positionM() - front.lengthM() - rear.positionM());
            }
        });
        return gapsM.getMin();
    }
}
