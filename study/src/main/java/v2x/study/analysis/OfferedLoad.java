package v2x.study.analysis;

import java.math.BigDecimal;
import java.math.MathContext;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import v2x.core.channel.BeaconRule;
import v2x.core.channel.RadioModel;
import v2x.core.channel.RadioModel.LoadParameters;
import v2x.core.message.MergeReport;
import v2x.core.message.Topics;
import v2x.core.scenario.Demand;
import v2x.core.scenario.Event;
import v2x.core.scenario.Network;
import v2x.core.scenario.Scenario;
import v2x.core.scenario.SumoRoad;
import v2x.core.scenario.VehicleSpec;

/**
 * Estimates, without a run, what a scenario's vehicles and background send in each beacon period. It knows nothing of
 * what roadside units, programs and a controller's own messages add.
 */
public final class OfferedLoad {
    /** What some stations send in a second. Their frames take {@code channelShare} of a shared radio's channel. */
    private record StationLoad(double stations, double messagesPerS, double bitsPerS, double channelShare) {
        static final StationLoad NONE = new StationLoad(0, 0, 0, 0);

        StationLoad plus(StationLoad other) {
            return new StationLoad(
                    stations + other.stations,
                    messagesPerS + other.messagesPerS,
                    bitsPerS + other.bitsPerS,
                    channelShare + other.channelShare);
        }

        StationLoad times(double factor) {
            return new StationLoad(factor * stations, factor * messagesPerS, factor * bitsPerS, factor * channelShare);
        }

        String inWords(String noun) {
            long count = Math.round(stations);
            return "%s messages/s and %s from %s %s%s"
                    .formatted(Math.round(messagesPerS), bitRate(bitsPerS), count, noun, count == 1 ? "" : "s");
        }
    }

    /** A load that is spread evenly along the road. A listed vehicle's has no length. */
    private record LoadOnRoad(double middleM, double lengthM, StationLoad load) {}

    private final Scenario scenario;
    private final Network network;
    private final @Nullable LoadParameters radio;
    private final List<LoadOnRoad> vehicles = new ArrayList<>();

    public OfferedLoad(Scenario scenario) {
        this.scenario = scenario;
        network = scenario.network();
        radio = network.radio() == null
                ? null
                : network.radio().loadParameters(scenario.radioSetup()).orElse(null);
        scenario.vehicles().forEach(vehicle -> vehicles.add(new LoadOnRoad(vehicle.positionM(), 0, loadOf(vehicle))));
        Demand demand = scenario.demand();
        if (demand != null) {
            for (String lane : demand.fedLanes(scenario.road())) {
                demand.types().forEach(type -> vehicles.add(arrivals(demand, lane, type)));
            }
        }
    }

    /** By Little's law, at the lane's highest rate and on a free road. */
    private LoadOnRoad arrivals(Demand demand, String lane, VehicleSpec type) {
        Demand.Inflow inflow = demand.inflow(lane);
        double runS = seconds(scenario.duration());
        double ratePerS = demand.phases(lane).stream()
                .mapToDouble(Demand.Phase::ratePerS)
                .max()
                .orElse(inflow.arrivals().size() / runS);
        double lengthM = scenario.exitAtM() - inflow.entryM();
        double speedMps = Objects.requireNonNullElse(inflow.speedMps(), type.speedMps());
        double onRoad = demand.shareOf(type) * ratePerS * Math.min(runS, lengthM / speedMps);
        return new LoadOnRoad(
                inflow.entryM() + lengthM / 2, lengthM, loadOf(type).times(onRoad));
    }

    private StationLoad loadOf(VehicleSpec vehicle) {
        List<String> kinds;
        if (vehicle.beacons()) {
            kinds = vehicle.controller().plans() ? List.of(Topics.STATE, Topics.TRAJECTORY) : List.of(Topics.STATE);
        } else if (vehicle.connected()) {
            kinds = List.of(MergeReport.KIND);
        } else {
            return StationLoad.NONE;
        }
        RadioModel model = network.radio();
        double usualBytes = network.messageBytes();
        return station(
                network.beacon().period(),
                kinds.stream()
                        .map(kind -> model == null ? usualBytes : model.frameBytes(kind, usualBytes))
                        .toList());
    }

    private StationLoad station(Duration period, List<Double> framesBytes) {
        double perS = 1 / seconds(period);
        var load = new StationLoad(1, 0, 0, 0);
        for (double bytes : framesBytes) {
            double airtimeS = radio == null ? 0 : radio.airtimeS().applyAsDouble(bytes);
            load = load.plus(new StationLoad(0, perS, perS * Byte.SIZE * bytes, perS * airtimeS));
        }
        return load;
    }

    private StationLoad ofVehicles() {
        return vehicles.stream().map(LoadOnRoad::load).reduce(StationLoad.NONE, StationLoad::plus);
    }

    /** Of so much road, at the greatest density that the radio or an event sets. */
    private StationLoad ofBackground(double lengthM) {
        if (radio == null || network.radio() == null) {
            return StationLoad.NONE;
        }
        double perKm = scenario.events().stream()
                .map(Event::backgroundPerKm)
                .filter(Objects::nonNull)
                .reduce(network.radio().backgroundPerKm().orElse(0), Math::max);
        return station(radio.backgroundPeriod(), List.of(radio.backgroundBytes()))
                .times(perKm * Math.min(lengthM, radio.backgroundLengthM()) / 1000);
    }

    private StationLoad ofVehiclesAround(double placeM, double rangeM) {
        double lapM = scenario.road().lapM();
        StationLoad near = StationLoad.NONE;
        for (LoadOnRoad other : vehicles) {
            double apartM = Math.abs(Math.IEEEremainder(other.middleM() - placeM, lapM));
            double halfM = other.lengthM() / 2;
            double overlapM = Math.min(apartM + halfM, rangeM) - Math.max(apartM - halfM, -rangeM);
            if (overlapM >= 0) {
                near = near.plus(halfM == 0 ? other.load() : other.load().times(overlapM / other.lengthM()));
            }
        }
        return near;
    }

    /** The whole load, and with a radio that can tell, the part of it that competes for the channel in one place. */
    public List<String> lines() {
        StationLoad background = ofBackground(Double.POSITIVE_INFINITY);
        var lines = new ArrayList<>(List.of("Offered load: " + hedge()
                + ofVehicles().inWords("vehicle")
                + (background.stations() == 0 ? "" : ", and " + background.inWords("background station")) + "."));
        // On a SUMO network, positions do not say who is near.
        if (radio != null && SumoRoad.of(scenario.road()) == null) {
            double rangeM = radio.rangeM();
            StationLoad near = vehicles.stream()
                    .map(place -> ofVehiclesAround(place.middleM(), rangeM))
                    .max(Comparator.comparingDouble(StationLoad::channelShare))
                    .orElse(StationLoad.NONE)
                    .plus(ofBackground(2 * rangeM));
            lines.add("Within range (%s m) of the busiest place: %s. Their frames need %s%% of the channel."
                    .formatted(Math.round(rangeM), near.inWords("station"), rounded(100 * near.channelShare())));
        }
        return lines;
    }

    /** Warns where a reader could take {@code network.rate} for the rate of a channel. */
    public Optional<String> warning() {
        double offeredBitsPerS = ofVehicles().bitsPerS();
        return Optional.ofNullable(network.rateBitsPerS())
                .filter(rateBitsPerS -> offeredBitsPerS > rateBitsPerS)
                .map(
                        rateBitsPerS -> "the vehicles offer " + hedge() + bitRate(offeredBitsPerS)
                                + ", more than one channel of " + bitRate(rateBitsPerS)
                                + " could carry, but each link has"
                                + " network.rate to itself. To share a channel, replace it with network.radio: {type: its-g5}.");
    }

    private String hedge() {
        if (!(network.beacon() instanceof BeaconRule.Fixed)) {
            return "up to ";
        }
        return scenario.demand() == null ? "" : "about ";
    }

    private static String bitRate(double bitsPerS) {
        if (bitsPerS >= 1e6) {
            return rounded(bitsPerS / 1e6) + " Mbit/s";
        }
        return bitsPerS >= 1e3 ? rounded(bitsPerS / 1e3) + " kbit/s" : rounded(bitsPerS) + " bit/s";
    }

    private static String rounded(double value) {
        return BigDecimal.valueOf(value)
                .round(new MathContext(3))
                .stripTrailingZeros()
                .toPlainString();
    }

    private static double seconds(Duration time) {
        return (double) time.toNanos() / 1e9;
    }
}
