package v2x.results.metrics;

import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import v2x.core.frame.SumoEvents;
import v2x.core.metric.NodeView;
import v2x.core.node.SumoFeedback;
import v2x.core.scenario.Scenario;
import v2x.core.scenario.SumoRoad;
import v2x.core.scenario.VehicleSpec;
import v2x.monitor.metrics.Summary;

/** The figures of a run on a SUMO network, summed over all nodes and for each listed vehicle. */
public final class SumoCounts {
    private enum SumoFigure {
        CONTROLLED("controlled_s", "Time under a controller", "s"),
        SUMO_DRIVEN("sumo_driven_s", "Time driven by SUMO", "s"),
        OVERRULED("overruled_s", "Time overruled by SUMO", "s"),
        DRIVER_CHANGES("driver_changes", "Changes between SUMO and a controller", ""),
        RED_LIGHTS("red_lights_passed", "Red lights passed", ""),
        TELEPORTS("teleports", "Nodes teleported", "");

        final String key;
        final String label;
        final String unit;

        SumoFigure(String key, String label, String unit) {
            this.key = key;
            this.label = label;
            this.unit = unit;
        }
    }

    public static final List<String> NAMES =
            Stream.of(SumoFigure.values()).map(figure -> figure.key).toList();

    private final boolean onSumo;
    private final List<VehicleSpec> listed;
    private final double[] all = new double[NAMES.size()];
    private final double[][] byListed;
    private final BitSet sumoDrove = new BitSet();
    private final BitSet driven = new BitSet();

    SumoCounts(Scenario scenario) {
        onSumo = SumoRoad.of(scenario.road()) != null;
        listed = onSumo ? scenario.vehicles() : List.of();
        byListed = new double[listed.size()][NAMES.size()];
    }

    /** Takes each vehicle on the road. */
    void add(NodeView vehicle) {
        if (!onSumo) {
            return;
        }
        int slot = vehicle.slot();
        if (vehicle.previous() == null) {
            driven.clear(slot);
            return;
        }
        boolean bySumo = vehicle.truth().mode().equals(SumoFeedback.SUMO_MODE);
        add(
                bySumo ? SumoFigure.SUMO_DRIVEN : SumoFigure.CONTROLLED,
                slot,
                vehicle.frame().roundS());
        if (driven.get(slot) && bySumo != sumoDrove.get(slot)) {
            add(SumoFigure.DRIVER_CHANGES, slot, 1);
        }
        driven.set(slot);
        sumoDrove.set(slot, bySumo);
    }

    void add(@Nullable SumoEvents events, double roundS) {
        if (events != null) {
            events.overruled().forEach(slot -> add(SumoFigure.OVERRULED, slot, roundS));
            events.passedRed().forEach(slot -> add(SumoFigure.RED_LIGHTS, slot, 1));
            events.teleported().forEach(slot -> add(SumoFigure.TELEPORTS, slot, 1));
        }
    }

    private void add(SumoFigure figure, int slot, double amount) {
        int column = NAMES.indexOf(figure.key);
        all[column] += amount;
        if (slot < listed.size()) {
            byListed[slot][column] += amount;
        }
    }

    /** Their part of the "metrics" of summary.json, which is empty on other roads. */
    Map<String, Summary.FigureValues> values() {
        var values = new LinkedHashMap<String, Summary.FigureValues>();
        for (SumoFigure figure : onSumo ? List.of(SumoFigure.values()) : List.<SumoFigure>of()) {
            int column = NAMES.indexOf(figure.key);
            var byId = new LinkedHashMap<String, @Nullable Double>();
            for (int slot = 0; slot < listed.size(); slot++) {
                byId.put(listed.get(slot).id(), rounded(byListed[slot][column]));
            }
            values.put(figure.key, new Summary.FigureValues(figure.label, figure.unit, rounded(all[column]), byId));
        }
        return values;
    }

    /** A sum of rounds, without its rounding noise. */
    private static double rounded(double sum) {
        return Math.rint(sum * 1e4) / 1e4;
    }
}
