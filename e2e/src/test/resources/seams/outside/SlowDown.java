package outside;

import java.util.List;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import v2x.core.config.Key;
import v2x.core.config.TypeName;
import v2x.core.driving.ControlLaw;
import v2x.core.driving.Controller;
import v2x.core.driving.Situation;
import v2x.core.message.Packet;
import v2x.core.message.Payload;
import v2x.core.message.Sighting;
import v2x.core.message.Topics;
import v2x.core.node.Briefing;
import v2x.core.node.Node;
import v2x.core.node.RsuStrategy;
import v2x.core.scenario.RsuSpec;
import v2x.core.scenario.VehicleSpec;
import v2x.core.topology.Row;

/** A kind of message, with a controller and a roadside unit that send it and obey it. */
@TypeName(value = SlowDown.KIND, doc = "asks those who hear it to drive at a speed")
public record SlowDown(
        double speedMps, Cause cause, @Nullable Double untilS, List<Hop> route) implements Payload {
    public static final String KIND = "slow-down";

    @Override
    public String kind() {
        return KIND;
    }

    public enum Cause {
        ICE,
        QUEUE
    }

    public record Hop(String id, int number) {}

    @TypeName(value = "warned", doc = "drives at the speed that a slow-down asks for")
    public record Warned(
            @Key(value = "warns", fallback = "false", doc = "whether it sends them")
            boolean warns) implements ControlLaw {
        @Override
        public Controller start(VehicleSpec vehicle, Briefing briefing) {
            return new Controller() {
                private double wantedMps = vehicle.speedMps();

                @Override
                public double commandMps2(Situation now) {
                    return wantedMps - now.speedMps();
                }

                @Override
                public List<Payload> messages(Situation now) {
                    var route = List.of(new Hop(vehicle.id(), 1));
                    return warns ? List.of(new SlowDown(now.speedMps() * 2 / 3, Cause.ICE, null, route)) : List.of();
                }

                @Override
                public List<String> subscriptions(Row row) {
                    return row.predecessor() == null
                            ? List.of()
                            : List.of(
                                    Topics.ofVehicle(row.predecessor().id(), KIND),
                                    Topics.addressed("+", vehicle.id(), KIND));
                }

                @Override
                public void hear(Packet packet) {
                    if (packet.payload() instanceof SlowDown warning && warning.cause() == Cause.ICE) {
                        wantedMps = warning.speedMps() / warning.route().size();
                    }
                }
            };
        }
    }

    @TypeName(value = "warning-relay", doc = "passes the newest slow-down on to one vehicle")
    public record Relay(
            @Key(value = "to", doc = "the vehicle") String to) implements RsuStrategy {
        @Override
        public boolean givesOrders() {
            return false;
        }

        @Override
        public Node start(RsuSpec rsu, Briefing briefing, List<Sighting> roster) {
            return new Node() {
                private @Nullable SlowDown newest;

                @Override
                public List<String> subscriptions() {
                    return List.of(Topics.ofVehicle("+", KIND));
                }

                @Override
                public void receive(Packet packet) {
                    newest = (SlowDown) packet.payload();
                }

                @Override
                public void send(long tick, BiConsumer<String, Payload> radio) {
                    if (newest != null) {
                        var route = List.of(newest.route().get(0), new Hop(rsu.id(), 2));
                        var relayed = new SlowDown(newest.speedMps(), newest.cause(), 60.0, route);
                        radio.accept(Topics.addressed(rsu.id(), to, relayed.kind()), relayed);
                    }
                }
            };
        }
    }
}
