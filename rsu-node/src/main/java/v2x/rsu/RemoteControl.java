package v2x.rsu;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import v2x.control.platoon.PlatoonLaw;
import v2x.core.config.AddedType;
import v2x.core.config.Key;
import v2x.core.config.TypeName;
import v2x.core.driving.ControlLaw;
import v2x.core.message.Sighting;
import v2x.core.message.VehicleState;
import v2x.core.node.Briefing;
import v2x.core.node.Node;
import v2x.core.node.RsuStrategy;
import v2x.core.scenario.RsuSpec;
import v2x.core.scenario.Scenario;
import v2x.core.scenario.Stale;
import v2x.core.scenario.SumoRoad;
import v2x.core.scenario.VehicleSpec;
import v2x.core.units.Dimension;

/** Runs a platooning law for each vehicle, on the states that reach it, and sends the vehicle the result. */
@AddedType
@TypeName(value = "remote-control", doc = "runs a platooning law for the vehicles whose controller is remote")
public record RemoteControl(
        @Key(value = "law", fallback = "path-cacc", doc = "a platooning law, written as a vehicle's controller is")
        ControlLaw law,

        @Key(value = "lag", unit = Dimension.TIME, fallback = "0s", doc = "the lag that it assumes of the vehicles")
        double lagS,

        @Key(
                value = "max_accel",
                unit = Dimension.ACCELERATION,
                fallback = "4m/s2",
                positive = true,
                doc = "the most acceleration that it assumes of them")
        double maxAccelMps2,

        @Key(
                value = "timeout",
                fallback = "3s",
                positive = true,
                doc = "it sends no command that needs a state older than this")
        Duration timeout)
        implements RsuStrategy {
    /** No platooning law reads these. */
    private static final double WIDTH_M = 1.8;

    private static final double MAX_BRAKE_MPS2 = 6;

    @Override
    public Node start(RsuSpec rsu, Briefing briefing, List<Sighting> roster) {
        return new RemoteControlNode(rsu, this, briefing, roster);
    }

    /** What the law is told of a vehicle, which the unit knows only by its state. */
    VehicleSpec assumed(Sighting vehicle) {
        VehicleState state = vehicle.state();
        var stale = new Stale(Stale.Policy.EXTRAPOLATE, timeout, Stale.Fallback.NONE);
        return new VehicleSpec(
                vehicle.id(),
                state.originLane(),
                state.positionM(),
                state.speedMps(),
                0,
                0,
                state.lengthM(),
                WIDTH_M,
                maxAccelMps2,
                MAX_BRAKE_MPS2,
                lagS,
                law,
                null,
                null,
                stale,
                false);
    }

    @Override
    public boolean givesOrders() {
        return false;
    }

    @Override
    public boolean answersAtOnce() {
        return true;
    }

    @Override
    public Optional<String> objection(RsuSpec rsu, Scenario scenario) {
        if (!(law instanceof PlatoonLaw)) {
            return Optional.of(
                    "runs only platooning laws, such as path-cacc, ploeg or consensus. Choose one as its law.");
        }
        if (rsu.rangeM() != null) {
            return Optional.of("drives the whole platoon, and cannot hand a vehicle over. Leave out range.");
        }
        SumoRoad sumo = SumoRoad.of(scenario.road());
        if (sumo != null
                && (!sumo.nodes().isEmpty()
                        || scenario.vehicles().stream()
                                        .map(VehicleSpec::route)
                                        .distinct()
                                        .count()
                                > 1)) {
            return Optional.of(
                    "orders the vehicles by position, so on a SUMO network all nodes must be listed, with one route. Leave out road.nodes, and give them the same route.");
        }
        return scenario.road().closed()
                ? Optional.of("cannot order the vehicles of a ring. Choose another road.")
                : Optional.empty();
    }
}
