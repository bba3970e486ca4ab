package v2x.protocol.host;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import v2x.core.frame.Handover;
import v2x.core.message.Association;
import v2x.core.message.Packet;
import v2x.core.message.Payload;
import v2x.core.message.RsuAdvert;
import v2x.core.message.Topics;
import v2x.core.message.VehicleState;
import v2x.core.node.Briefing;
import v2x.core.road.Pose;
import v2x.core.road.Road;
import v2x.core.scenario.Coverage;
import v2x.core.scenario.HandoverSettings;
import v2x.core.scenario.NodeSpec;
import v2x.core.scenario.Timing;
import v2x.core.scenario.VehicleSpec;
import v2x.core.topology.Row;

/**
 * A vehicle's choice of its serving roadside unit, from its own position and the adverts that its radio delivered. Of
 * the units with a range, only that one can address the vehicle.
 */
final class ServingRsu {
    private static final String ANY_RSU = "+";
    private static final String ADVERTS = Topics.ofRsu(ANY_RSU, RsuAdvert.KIND);
    /** An unchanged association is repeated after so many beacon periods, since it may have been lost. */
    private static final int REPEAT_AFTER_BEACONS = 5;

    private record HeardAdvert(long tick, RsuAdvert advert) {
        double distanceM(Pose vehicle) {
            return new Pose(advert.eastM(), advert.northM(), 0).distanceM(vehicle);
        }
    }

    private final String associationTopic;
    private final List<String> unlimited;
    private final Road road;
    private final Timing timing;
    private final HandoverSettings settings;
    private final long timeoutTicks;
    private final long repeatTicks;
    /** By id, which breaks a tie. */
    private final Map<String, HeardAdvert> adverts = new TreeMap<>();

    private final List<Handover> handovers = new ArrayList<>(0);

    /** The unit that it has turned to, which serves it once the interruption is over. */
    private @Nullable String chosen;

    private long servedFromNanos;
    private @Nullable String serving;

    // The last unit that it left, and when and why.
    private @Nullable String former;
    private long leftTick;
    private Handover.Cause cause = Handover.Cause.NEARER;

    private @Nullable Association announced;
    private long announcedTick;

    private @Nullable List<String> asked;
    private List<String> filters = List.of();
    private boolean nodeHearsAdverts;
    private boolean onRoad = true;

    private ServingRsu(String id, Briefing briefing, Coverage coverage) {
        associationTopic = Topics.ofVehicle(id, Association.KIND);
        unlimited = coverage.unlimited();
        road = briefing.scenario().road();
        timing = briefing.timing();
        settings = HandoverSettings.of(briefing.scenario());
        timeoutTicks = timing.ticks(requireNonNull(settings.timeout()));
        repeatTicks = REPEAT_AFTER_BEACONS
                * timing.ticks(briefing.scenario().network().beacon().period());
    }

    /** Null unless the node is a vehicle that listens, and some unit has a range. */
    static @Nullable ServingRsu of(NodeSpec node, Briefing briefing, Coverage coverage) {
        return coverage.limited() && node instanceof VehicleSpec vehicle && vehicle.connected()
                ? new ServingRsu(node.id(), briefing, coverage)
                : null;
    }

    /** Notes an advert, and says whether the node itself is to have the packet. */
    boolean passesOn(Packet packet) {
        if (!(packet.payload() instanceof RsuAdvert advert)) {
            return true;
        }
        adverts.merge(
                packet.sender(),
                new HeardAdvert(packet.tick(), advert),
                (old, next) -> next.tick() > old.tick() ? next : old);
        return nodeHearsAdverts;
    }

    /** Decides at a border, and tells the units. {@code own} is null off the road. */
    void update(long tick, @Nullable VehicleState own, Row row, BiConsumer<String, Payload> radio) {
        if (onRoad != (own != null)) {
            onRoad = own != null;
            asked = null;
        }
        if (own == null) {
            return;
        }
        choose(tick, own);
        long nowNanos = tick * timing.tickNanos();
        // A filter applies from the next border on, so just the messages sent during the interruption are missed.
        long nextNanos = nowNanos + timing.controlRoundTicks() * timing.tickNanos();
        String next = nextNanos > servedFromNanos ? chosen : null;
        if (!Objects.equals(next, serving)) {
            serving = next;
            asked = null;
        }
        if (chosen != null && nowNanos >= servedFromNanos) {
            var association = new Association(chosen, row.ends());
            if (!association.equals(announced) || tick - announcedTick >= repeatTicks) {
                announced = association;
                announcedTick = tick;
                radio.accept(associationTopic, association);
            }
        }
    }

    private void choose(long tick, VehicleState own) {
        Pose place = road.poseOf(own);
        String nearest = null;
        double nearestM = Double.POSITIVE_INFINITY;
        for (Map.Entry<String, HeardAdvert> each : adverts.entrySet()) {
            double distanceM = each.getValue().distanceM(place);
            if (distanceM < nearestM && whyLost(each.getValue(), distanceM, tick) == null) {
                nearest = each.getKey();
                nearestM = distanceM;
            }
        }
        if (chosen != null) {
            HeardAdvert current = requireNonNull(adverts.get(chosen));
            double distanceM = current.distanceM(place);
            Handover.Cause lost = whyLost(current, distanceM, tick);
            if (lost == null && nearestM + settings.hysteresisM() >= distanceM) {
                return;
            }
            former = chosen;
            leftTick = tick;
            cause = lost == null ? Handover.Cause.NEARER : lost;
        }
        chosen = nearest;
        servedFromNanos = tick * timing.tickNanos();
        if (nearest != null && former != null && !nearest.equals(former)) {
            servedFromNanos += settings.interruption().toNanos();
            handovers.add(new Handover(
                    tick, former, nearest, own.positionM(), cause, servedFromNanos - leftTick * timing.tickNanos()));
        }
    }

    /** Null while the unit can serve. */
    private Handover.@Nullable Cause whyLost(HeardAdvert heard, double distanceM, long tick) {
        if (distanceM > heard.advert().rangeM()) {
            return Handover.Cause.RANGE;
        }
        return tick - heard.tick() > timeoutTicks ? Handover.Cause.TIMEOUT : null;
    }

    /** The node's filters, narrowed to the units that may address it now. The same list gives the same list. */
    @SuppressWarnings("ReferenceEquality")
    List<String> filters(List<String> own) {
        if (own != asked) {
            asked = own;
            nodeHearsAdverts =
                    own.stream().anyMatch(filter -> filter.matches("rsu/[^/]+/(\\+|" + RsuAdvert.KIND + ")"));
            filters = Stream.concat(own.stream().flatMap(this::narrowed), Stream.ofNullable(onRoad ? ADVERTS : null))
                    .distinct()
                    .toList();
        }
        return filters;
    }

    private Stream<String> narrowed(String filter) {
        if (!Topics.isOfRsu(filter) || !Topics.isAddressed(filter)) {
            return Stream.of(filter);
        }
        String[] levels = filter.split("/", 3);
        return Stream.concat(Stream.ofNullable(serving), unlimited.stream())
                .filter(rsu -> levels[1].equals(ANY_RSU) || levels[1].equals(rsu))
                .map(rsu -> String.join("/", levels[0], rsu, levels[2]));
    }

    /** Those since the last call. */
    List<Handover> takeHandovers() {
        List<Handover> taken = List.copyOf(handovers);
        handovers.clear();
        return taken;
    }
}
