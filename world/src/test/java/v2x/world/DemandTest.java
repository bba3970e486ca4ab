package v2x.world;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import v2x.core.frame.NodeChanges;
import v2x.core.scenario.Demand;
import v2x.testing.Scenarios;

class DemandTest {
    private static List<NodeChanges.Admission> arrivals(String demand) {
        return new WorldBench("{duration: 30s, tick: 100ms, road: on-ramp, demand: " + demand + "}")
                .until(30).frames.stream()
                        .flatMap(frame -> frame.nodeChanges().admitted().stream())
                        .sorted(Comparator.comparingDouble(NodeChanges.Admission::arrivalS))
                        .toList();
    }

    @Test
    void eachLaneDrawsItsTimesAndTypesFromItsOwnSeed() {
        List<NodeChanges.Admission> first = arrivals(
                        "{rate: 0.25, cav_share: 50%, types: [{id: cav, controller: scheduled}, {id: human}]}")
                .subList(0, 6);

        assertThat(first)
                .extracting(arrival -> arrival.id() + " " + arrival.type())
                .containsExactly(
                        "ramp-1 human", "main-1 human", "ramp-2 cav", "ramp-3 human", "ramp-4 human", "main-2 human");
        assertThat(first.stream().mapToDouble(NodeChanges.Admission::arrivalS).toArray())
                .containsExactly(
                        new double[] {0.481672557, 3.57801651, 4.27873323, 5.25435924, 5.83513688, 7.19979637},
                        within(1e-6));
    }

    @Test
    void noTwoLanesOfAnySeedsShareTheirArrivals() {
        assertThat(IntStream.range(0, 500)
                        .mapToObj(i -> ArrivalStream.randomFor(i / 5, i % 5).nextLong()))
                .doesNotHaveDuplicates();
    }

    @Test
    void oneTypeTakesNoDrawAndNobodyArrivesAfterTheLastPhase() {
        List<NodeChanges.Admission> all =
                arrivals("{lanes: {main: {phases: [[10s, 1600veh/h]]}, ramp: {phases: [[10s, 500veh/h]]}}}");

        assertThat(all.stream()
                        .limit(5)
                        .mapToDouble(NodeChanges.Admission::arrivalS)
                        .toArray())
                .containsExactly(
                        new double[] {0.867010603, 2.01263429, 5.12415674, 7.16140791, 9.54266257}, within(1e-6));
        assertThat(all).allMatch(arrival -> arrival.arrivalS() < 10);
    }

    @Test
    void weightsShareOutTheTypesWithinTheirClass() {
        Demand demand = Scenarios.of(
                        "{duration: 1s, demand: {rate: 1, cav_share: 20%, weights: {car: 3}, types: [{id: car}, {id:"
                                + " cav, controller: acc}, {id: truck}]}}")
                .demand();

        assertThat(Stream.of(0.19, 0.21, 0.79, 0.81)
                        .map(draw -> demand.typeFor(draw).id()))
                .containsExactly("cav", "car", "car", "truck");
        assertThat(demand.types().stream().mapToDouble(demand::shareOf).toArray())
                .containsExactly(new double[] {0.6, 0.2, 0.2}, within(1e-12));
    }
}
