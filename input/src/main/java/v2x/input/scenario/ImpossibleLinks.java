package v2x.input.scenario;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import v2x.core.driving.Equipment;
import v2x.core.external.ExternalSpec;
import v2x.core.message.Order;
import v2x.core.message.RoadMap;
import v2x.core.message.Topics;
import v2x.core.road.Road;
import v2x.core.scenario.Demand;
import v2x.core.scenario.Globs;
import v2x.core.scenario.LinkRoute;
import v2x.core.scenario.LinkSettings;
import v2x.core.scenario.Links;
import v2x.core.scenario.Network;
import v2x.core.scenario.NodeSpec;
import v2x.core.scenario.Platoons;
import v2x.core.scenario.RsuSpec;
import v2x.core.scenario.Scenario;
import v2x.core.scenario.VehicleSpec;
import v2x.core.topology.Topologies;
import v2x.input.config.InputErrors;
import v2x.input.config.TypeCatalogue;

/** Finds the entries of {@code network.links} that match no link on which a message could ever travel. */
public final class ImpossibleLinks {
    private static final Set<String> ONLY_FROM_VEHICLES = Set.of(Topics.STATE, Topics.TRAJECTORY);
    private static final Set<String> ONLY_FROM_RSUS = Set.of(Topics.ORDER, Topics.ROAD);

    /** What one vehicle hears of another only if the topology says so. */
    private static final Set<String> BY_TOPOLOGY = Set.of(Topics.STATE, Topics.TRAJECTORY, Topics.BROADCAST);

    /** A glob is tried on so many of the first ids that the demand gives in a lane. */
    private static final int ARRIVALS_TRIED = 200;

    /** {@code spec} is null for a vehicle of the demand, which may be of any type. */
    private record LinkEnd(String id, @Nullable NodeSpec spec) {
        @Nullable
        RsuSpec rsu() {
            return spec instanceof RsuSpec rsu ? rsu : null;
        }
    }

    private final Scenario scenario;
    private final Set<String> kinds;
    private final boolean controllersKnown;
    private final Set<String> withApps;

    /** Null where the order of the vehicles can change. */
    private final @Nullable Map<String, Order> fixedOrders;

    /** Unless {@code controllersKnown}, {@code --controller} may yet give any node to a program. */
    ImpossibleLinks(Scenario scenario, Set<String> kinds, boolean controllersKnown) {
        this.scenario = scenario;
        this.kinds = kinds;
        this.controllersKnown = controllersKnown;
        withApps = scenario.appsByNode().keySet();
        Road road = scenario.road();
        // On a road with a map, vehicles can steer past each other.
        boolean fixed = road.lanes().size() == 1
                && !road.closed()
                && !(scenario.topology() instanceof Topologies.Range)
                && Platoons.namesById(scenario).isEmpty()
                && RoadMap.of(road) == null
                && Double.isInfinite(scenario.exitAtM())
                && scenario.demand() == null
                && scenario.roster().size() == scenario.vehicles().size()
                && scenario.events().stream().allMatch(event -> event.action() == null)
                && scenario.rsus().stream().noneMatch(rsu -> rsu.strategy().givesOrders());
        fixedOrders = fixed && !scenario.network().links().isEmpty() ? scenario.orders() : null;
    }

    /** The entries that the reader lets through, and that do nothing with the controllers that this run has. */
    public static List<String> warnings(Scenario scenario, TypeCatalogue catalogue) {
        var check = new ImpossibleLinks(scenario, catalogue.messageKinds().keySet(), true);
        var warnings = new ArrayList<String>();
        List<Network.LinkRule> rules = scenario.network().links();
        for (int i = 0; i < rules.size(); i++) {
            String entry = "network.links." + (i + 1);
            check.fault(rules.get(i)).ifPresent(why -> warnings.add(entry + " " + why));
        }
        return warnings;
    }

    /** Whether release 0.1.0 read such an entry in such a scenario, which must then still run. */
    boolean isAsReleased(Network.LinkRule rule) {
        return scenario.cellularNetworks().isEmpty()
                && rule.via() == null
                && rule.settings().equals(LinkSettings.of(rule.conditions()))
                && Stream.of(rule.from(), rule.to(), rule.kind())
                        .allMatch(name -> name.equals(Links.ANY) || NodeSpec.isId(name));
    }

    /** The rest of a sentence about the entry, if it matches no link. */
    Optional<String> fault(Network.LinkRule rule) {
        return unmatchedGlob(rule)
                .or(() -> obstacle(rule, rule.via()))
                .map(why -> "names a link that cannot exist: " + why + ". Correct the entry, or take it out.");
    }

    /** Whether it can act on the direct link. */
    boolean reachesDirectLink(Network.LinkRule rule) {
        return (rule.via() == null || rule.via().equals(Network.DIRECT))
                && obstacle(rule, Network.DIRECT).isEmpty();
    }

    private Optional<String> unmatchedGlob(Network.LinkRule rule) {
        return Stream.concat(
                        Stream.of(rule.from(), rule.to())
                                .flatMap(list -> Globs.split(list).stream())
                                .filter(glob -> Globs.isGlob(glob) && ends(glob).isEmpty())
                                .map(glob -> InputErrors.quote(glob) + " fits no vehicle or RSU"),
                        Globs.split(rule.kind()).stream()
                                .filter(glob -> kinds.stream().noneMatch(kind -> Globs.fits(glob, kind)))
                                .map(glob -> InputErrors.quote(glob) + " fits no kind of message"))
                .findFirst();
    }

    /** Empty if some link matches, and otherwise what stands in the way of the first. */
    private Optional<String> obstacle(Network.LinkRule rule, @Nullable String via) {
        List<String> matched = kinds.stream()
                .filter(kind -> Globs.anyFits(rule.kind(), kind))
                .sorted(Comparator.comparing((String kind) -> !kind.equals(Topics.STATE))
                        .thenComparing(kind -> kind))
                .toList();
        List<LinkEnd> receivers = ends(rule.to());
        String first = null;
        for (LinkEnd from : ends(rule.from())) {
            if (receivers.stream().allMatch(to -> to.id().equals(from.id()))) {
                continue;
            }
            for (String kind : matched) {
                String mute = whyNotSent(from, kind);
                if (mute != null) {
                    first = first == null ? mute : first;
                    continue;
                }
                for (LinkEnd to : receivers) {
                    if (!to.id().equals(from.id())) {
                        String why = whyNotHeard(from, to, kind, via);
                        if (why == null) {
                            return Optional.empty();
                        }
                        first = first == null ? why : first;
                    }
                }
            }
        }
        return Optional.of(first == null ? "a node does not send to itself" : first);
    }

    private List<LinkEnd> ends(String list) {
        Stream<LinkEnd> listed = scenario.nodes().stream().map(node -> new LinkEnd(node.id(), node));
        Stream<String> spelt =
                Globs.split(list).stream().map(glob -> glob.replace("*", "").replace('?', '1'));
        Stream<String> early = Stream.ofNullable(scenario.demand())
                .flatMap(demand -> demand.fedLanes(scenario.road()).stream())
                .flatMap(
                        lane -> IntStream.rangeClosed(1, ARRIVALS_TRIED).mapToObj(number -> Demand.idOf(lane, number)));
        Stream<LinkEnd> arriving =
                Stream.concat(spelt.filter(scenario::expects), early).map(id -> new LinkEnd(id, null));
        return Stream.concat(listed, arriving)
                .filter(end -> Globs.anyFits(list, end.id()))
                .toList();
    }

    private @Nullable String whyNotSent(LinkEnd from, String kind) {
        if (from.spec() instanceof VehicleSpec vehicle && equipment(vehicle) == Equipment.NONE) {
            return from.id() + " has no radio";
        }
        if (isPlugin(from)) {
            return null;
        }
        return (from.rsu() == null ? ONLY_FROM_RSUS : ONLY_FROM_VEHICLES).contains(kind)
                ? from.id() + " sends no " + kind + ", which only " + (from.rsu() == null ? "an RSU" : "a vehicle")
                        + " does"
                : null;
    }

    private @Nullable String whyNotHeard(LinkEnd from, LinkEnd to, String kind, @Nullable String via) {
        if (to.spec() instanceof VehicleSpec vehicle
                && EnumSet.of(Equipment.NONE, Equipment.SEND_ONLY).contains(equipment(vehicle))) {
            return to.id() + " has no radio that listens";
        }
        RsuSpec sender = from.rsu();
        if (sender != null
                && to.rsu() != null
                && scenario.backhaul() != null
                && (via == null || via.equals(Network.BACKHAUL))) {
            return null;
        }
        LinkRoute route = LinkRoute.of(scenario, sender == null, sender == null ? via : sender.network(), to.rsu());
        if (route == null || (via != null && !via.equals(route.network()))) {
            return via == null
                    ? "no network joins " + from.id() + " to " + to.id()
                    : from.id() + " does not reach " + to.id() + " via " + via;
        }
        if (isPlugin(to) || (kind.equals(Topics.APP) && withApps.containsAll(List.of(from.id(), to.id())))) {
            return null;
        }
        if (sender != null || to.rsu() != null) {
            return sender != null && to.rsu() != null ? "the RSU " + to.id() + " listens only to vehicles" : null;
        }
        boolean addressable = !BY_TOPOLOGY.contains(kind) && (!controllersKnown || mayBeProgram(to));
        if (!addressable
                && fixedOrders != null
                && requireNonNull(fixedOrders.get(to.id())).row().listens().stream()
                        .noneMatch(other -> other.id().equals(from.id()))) {
            return "under the topology "
                    + TypeCatalogue.nameOf(scenario.topology().getClass()) + ", " + to.id() + " does not listen to "
                    + from.id();
        }
        return null;
    }

    /** A program would bring a radio along, unless the key {@code radio} takes it away. */
    private Equipment equipment(VehicleSpec vehicle) {
        return controllersKnown || vehicle.radio() != null ? vehicle.equipment() : Equipment.BEACONS;
    }

    private static boolean mayBeProgram(LinkEnd end) {
        return end.spec() == null || ExternalSpec.of(end.spec()) != null;
    }

    /** A plugin's node can send and subscribe as it likes. */
    private static boolean isPlugin(LinkEnd end) {
        Object type = end.spec() instanceof VehicleSpec vehicle
                ? vehicle.controller()
                : end.spec() instanceof RsuSpec rsu ? rsu.strategy() : null;
        return type != null && !type.getClass().getName().matches("v2x\\.(core|control|vehicle|rsu)\\..*");
    }
}
