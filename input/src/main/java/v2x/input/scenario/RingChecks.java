package v2x.input.scenario;

import java.util.Comparator;
import java.util.List;
import v2x.core.scenario.Scenario;
import v2x.core.scenario.VehicleSpec;
import v2x.core.units.Dimension;
import v2x.input.config.TypeCatalogue;

/** Checks that a scenario suits a ring road. */
record RingChecks(Scenario scenario, KeyErrors errors) {
    void run() {
        if (scenario.demand() != null) {
            errors.refuse(
                    scenario,
                    "demand",
                    "needs an entry and an exit, and a ring has neither. List the vehicles, or use chain.");
        }
        boolean allConnected = scenario.vehicles().stream().allMatch(VehicleSpec::connected);
        scenario.rsus().stream()
                .filter(rsu -> rsu.strategy().givesOrders() && (rsu.rangeM() == null || !allConnected))
                .forEach(
                        rsu -> errors.refuse(
                                rsu,
                                "type",
                                "hands out an order, which on a ring takes a range, and a two-way radio in every vehicle. Add those, or take this RSU away."));
        scenario.vehicles().stream()
                .filter(vehicle -> vehicle.controller().plans())
                .limit(1)
                .forEach(vehicle -> errors.refuse(
                        vehicle,
                        "controller",
                        "is " + TypeCatalogue.nameOf(vehicle.controller().getClass())
                                + ", which plans along a road with two ends. Use a road of type path, or"
                                + " another controller."));
    }

    /** The first vehicle must start behind the last, one lap on. */
    void fit(List<VehicleSpec> onRoad) {
        List<VehicleSpec> backFirst = onRoad.stream()
                .sorted(Comparator.comparingDouble(VehicleSpec::positionM))
                .toList();
        if (backFirst.isEmpty()) {
            return;
        }
        VehicleSpec last = backFirst.get(0);
        VehicleSpec first = backFirst.get(backFirst.size() - 1);
        double neededM = first.positionM() - last.positionM() + last.lengthM();
        if (neededM > scenario.road().lapM() + 1e-9) {
            errors.refuse(
                    scenario.road(),
                    "length",
                    "is %s, but from the front of %s to the rear of %s it is %s. Lengthen the ring, or start all vehicles within one lap."
                            .formatted(
                                    Dimension.LENGTH.format(scenario.road().lapM()),
                                    first.id(),
                                    last.id(),
                                    Dimension.LENGTH.format(Math.ceil(neededM * 100) / 100)));
        }
    }
}
