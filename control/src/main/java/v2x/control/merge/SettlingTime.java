package v2x.control.merge;

import java.util.List;
import v2x.core.config.TypeName;
import v2x.core.message.VehicleState;
import v2x.core.metric.FrameView;
import v2x.core.metric.Metric;
import v2x.core.metric.MetricFigure;
import v2x.core.metric.NodeView;
import v2x.core.metric.PerVehicleState;
import v2x.core.node.Truth;

/** When the listed vehicles' spacing errors last came within a band, found between frames by interpolation. */
@TypeName(value = "settling", doc = "When the spacing errors last came within 3 m")
public final class SettlingTime implements Metric {
    private static final double BAND_M = 3;

    private final PerVehicleState<SettlingState> vehicles = new PerVehicleState<>(SettlingState::new);
    private int aiming;
    private int outsideBand;
    private double lastEntryS;
    private double tailTravelM;
    /** The share of this round after which the latest entry into the band came. NaN if there was none. */
    private double lastEntryShare = Double.NaN;

    private static final class SettlingState {
        boolean aiming;
        double excessM;
        double entryS;
        double entryTravelM;
        double startM;
        double previousM;
        double positionM;

        boolean inBand() {
            return excessM <= 0;
        }

        /** The distance driven by a share of the last round. */
        double travelM(double share) {
            return previousM + share * (positionM - previousM) - startM;
        }
    }

    @Override
    public List<MetricFigure> figures() {
        return List.of(
                new MetricFigure("settling_time_s", "Settling time", "s", this::timeS, this::timeS),
                new MetricFigure("settling_distance_m", "Settling distance", "m", this::distanceM, this::distanceM));
    }

    @Override
    public void onVehicle(NodeView vehicle) {
        if (!vehicle.listed()) {
            return;
        }
        SettlingState own = vehicles.of(vehicle);
        if (vehicle.previous() == null) {
            own.startM = vehicle.state().positionM();
            own.positionM = own.startM;
        }
        own.previousM = own.positionM;
        own.positionM = vehicle.state().positionM();
        FrameView frame = vehicle.frame();
        Truth.Spacing aim = vehicle.truth().spacing();
        VehicleState ahead = aim == null ? null : frame.stateById().apply(aim.predecessor());
        if (aim != null && ahead != null) {
            addError(
                    own, frame.scenario().road().withinLapM(ahead.positionM() - own.positionM) - aim.desiredM(), frame);
        }
    }

    private void addError(SettlingState own, double errorM, FrameView frame) {
        double beforeM = own.excessM;
        aiming += own.aiming ? 0 : 1;
        own.aiming = true;
        outsideBand -= own.inBand() ? 0 : 1;
        own.excessM = Math.abs(errorM) - BAND_M;
        outsideBand += own.inBand() ? 0 : 1;
        if (beforeM > 0 && own.inBand()) {
            double share = beforeM / (beforeM - own.excessM);
            own.entryS = frame.timeS() - (1 - share) * frame.roundS();
            own.entryTravelM = own.travelM(share);
            if (own.entryS > lastEntryS) {
                lastEntryS = own.entryS;
                lastEntryShare = share;
            }
        }
    }

    @Override
    public void afterFrame(FrameView frame) {
        if (!Double.isNaN(lastEntryShare)) {
            tailTravelM = vehicles.at(frame.tailSlot()).travelM(lastEntryShare);
            lastEntryShare = Double.NaN;
        }
    }

    private double timeS() {
        return aiming > 0 && outsideBand == 0 ? lastEntryS : Double.NaN;
    }

    private double timeS(int slot) {
        SettlingState own = vehicles.at(slot);
        return own.aiming && own.inBand() ? own.entryS : Double.NaN;
    }

    /** How far the last vehicle had driven when all had settled. */
    private double distanceM() {
        return Double.isNaN(timeS()) ? Double.NaN : tailTravelM;
    }

    private double distanceM(int slot) {
        return Double.isNaN(timeS(slot)) ? Double.NaN : vehicles.at(slot).entryTravelM;
    }
}
