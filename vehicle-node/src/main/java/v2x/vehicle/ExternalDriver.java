package v2x.vehicle;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import v2x.core.driving.Contact;
import v2x.core.driving.Controller;
import v2x.core.driving.Situation;
import v2x.core.external.Command;
import v2x.core.external.Observation;
import v2x.core.external.ProgramExchange;
import v2x.core.external.Remote;
import v2x.core.message.Packet;
import v2x.core.message.Payload;
import v2x.core.message.PlannedPath;
import v2x.core.message.Topics;
import v2x.core.message.VehicleState;
import v2x.core.node.Briefing;
import v2x.core.scenario.SumoRoad;
import v2x.core.scenario.VehicleSpec;
import v2x.core.topology.Row;

/** Shows a program what any controller may know, and holds its last command. */
final class ExternalDriver implements Controller {
    /** Between a vehicle ahead and one as far behind, the one ahead comes first. */
    private static final Comparator<Contact> NEAREST_FIRST = Comparator.comparingInt(
            contact -> 2 * Math.abs(contact.placesAhead()) - Integer.signum(contact.placesAhead()));

    private final VehicleSpec spec;
    private final ExternalLaw settings;
    private final ProgramExchange exchange;
    private final ProgramPlan plan;
    private final boolean onSumo;
    private int laneChange;
    private boolean stateWanted;
    private boolean stateWithheld;
    private double accelMps2;
    private double curvaturePerM;
    private double desiredSpacingM = Double.NaN;

    ExternalDriver(VehicleSpec spec, Briefing briefing, ExternalLaw settings) {
        this.spec = spec;
        this.settings = settings;
        exchange = new ProgramExchange(spec, settings, briefing);
        plan = new ProgramPlan(spec);
        onSumo = SumoRoad.of(briefing.scenario().road()) != null;
    }

    void sendMessages(long tick, BiConsumer<String, Payload> radio) {
        exchange.send(tick, radio);
    }

    /** Whether the program has asked for a state at this border. It says so once, and a staggered beacon keeps its phase. */
    boolean takeStateRequest(long tick, boolean beaconBorder) {
        boolean due = stateWanted && (beaconBorder || exchange.replyDue(tick));
        stateWanted &= !due;
        return due;
    }

    @Override
    public boolean sendState(Situation now, boolean due) {
        return due && !stateWithheld;
    }

    @Override
    public @Nullable PlannedPath plan(Situation now) {
        return plan.take(now);
    }

    @Override
    public void hear(Packet packet) {
        exchange.hear(packet);
    }

    @Override
    public List<String> subscriptions(Row row) {
        var filters = new ArrayList<>(List.of(Topics.broadcastOfRsu("+")));
        for (Row.Neighbour neighbour : row.listens()) {
            filters.add(Topics.ofVehicle(neighbour.id(), Topics.TRAJECTORY));
            filters.add(Topics.ofVehicle(neighbour.id(), Topics.BROADCAST));
        }
        for (String kind : exchange.furtherKinds()) {
            filters.add(Topics.addressed("+", spec.id(), kind));
            filters.add(Topics.addressedByVehicle("+", spec.id(), kind));
            if (!kind.equals(Topics.UNICAST)) {
                filters.add(Topics.ofRsu("+", kind));
                row.listens().forEach(neighbour -> filters.add(Topics.ofVehicle(neighbour.id(), kind)));
            }
        }
        return filters;
    }

    /** {@code self} gives the vehicle's state, or null while it is off the road. */
    Remote remote(VehicleSituation now, Supplier<@Nullable VehicleState> self) {
        return new Remote() {
            @Override
            public @Nullable String program() {
                return settings.program();
            }

            @Override
            public @Nullable Observation observe(String run, long tick) {
                VehicleState state = exchange.observationDue(tick) ? self.get() : null;
                now.advanceTo(tick);
                return state == null ? null : observation(run, tick, now.known(state), now.known());
            }

            @Override
            public void obey(Command command) {
                hold(command);
            }
        };
    }

    private Observation observation(String run, long tick, VehicleState self, Situation now) {
        var contacts = new ArrayList<>(now.ahead());
        contacts.addAll(now.behind());
        contacts.sort(NEAREST_FIRST);
        contacts.addAll(now.others());
        var ids = new ArrayList<String>(contacts.size());
        var neighbours = new ArrayList<Observation.Neighbour>(contacts.size());
        for (Contact contact : contacts) {
            ids.add(contact.id());
            if (contact.heard()) {
                neighbours.add(asDelivered(contact));
            }
        }
        var sensor = new Observation.Sensor(
                now.readingsAgeS(),
                now.readings().ahead(),
                now.readings().beside(),
                now.readings().light(),
                now.readings().speedLimitMps());
        plan.pass(now.timeS(), self);
        return exchange.observe(run, tick, self, sensor, ids, neighbours, now.road(), now.busyRatio());
    }

    private static Observation.Neighbour asDelivered(Contact contact) {
        PlannedPath path = contact.path();
        return new Observation.Neighbour(
                contact.id(),
                contact.placesAhead(),
                contact.last(),
                contact.ageS(),
                path == null ? null : new Observation.Trajectory(contact.pathAgeS(), path.history(), path.plan()));
    }

    private void hold(Command command) {
        if (command.accelMps2() == null) {
            throw new IllegalArgumentException("it has no accel_mps2, which a vehicle needs in every command");
        }
        if (command.order() != null) {
            throw new IllegalArgumentException("only a roadside unit can give an order");
        }
        curvaturePerM = Objects.requireNonNullElse(command.curvaturePerM(), 0.0);
        if (curvaturePerM != 0 && spec.steering() != null) {
            throw new IllegalArgumentException(
                    "it steers, but so does the vehicle's steering law. Take steering out of the scenario");
        }
        if (Math.abs(curvaturePerM) > 1) {
            throw new IllegalArgumentException("curvature_per_m must lie between -1 and 1, a circle of 1 m radius");
        }
        if (!spec.beacons() && (command.plan() != null || Boolean.TRUE.equals(command.sendState()))) {
            throw new IllegalArgumentException(
                    "the vehicle sends no beacons, so it can send no plan or state. Give it radio: two-way");
        }
        laneChange = Objects.requireNonNullElse(command.laneChange(), 0);
        if (laneChange != 0 && !onSumo) {
            throw new IllegalArgumentException(
                    "lane_change is for a SUMO network. On this road, steer with curvature_per_m");
        }
        if (curvaturePerM != 0 && onSumo) {
            throw new IllegalArgumentException(
                    "a vehicle on a SUMO network cannot steer. Ask for a lane with lane_change");
        }
        accelMps2 = command.accelMps2();
        desiredSpacingM = Objects.requireNonNullElse(command.desiredSpacingM(), Double.NaN);
        // In real time a late command and the next can both come before a border.
        stateWanted |= Boolean.TRUE.equals(command.sendState());
        stateWithheld = Boolean.FALSE.equals(command.sendState());
        if (command.plan() != null) {
            plan.post(command.plan());
        }
        exchange.post(command);
    }

    @Override
    public double commandMps2(Situation now) {
        return accelMps2;
    }

    @Override
    public int laneChange() {
        int asked = laneChange;
        laneChange = 0;
        return asked;
    }

    @Override
    public double curvaturePerM() {
        return curvaturePerM;
    }

    @Override
    public double desiredSpacingM(Situation now) {
        return desiredSpacingM;
    }
}
