package v2x.mqtt.codec;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import v2x.core.message.Order;
import v2x.core.message.Packet;
import v2x.core.message.Sighting;
import v2x.core.message.VehicleState;
import v2x.core.topology.Row;
import v2x.core.topology.Topology;

/**
 * The shortest way to and from JSON for states and orders, which are nearly all that a radio carries. A host that meets
 * no others need not compile a JSON parser. It gives null for whatever does not fit its templates: another order of
 * fields or spacing, an optional field, text beyond plain ASCII, or NaN.
 */
final class RadioTemplates {
    private static final String SENDER = "{\"sender\":\"";
    private static final String SEQ = "\",\"seq\":";
    private static final String TICK = ",\"tick\":";
    private static final String TIME = ",\"time_s\":";
    private static final String LANE = "\"lane\":\"";
    private static final String ORIGIN_LANE = "\",\"origin_lane\":\"";
    private static final String POSITION = "\",\"position_m\":";
    private static final String SPEED = ",\"speed_mps\":";
    private static final String ACCEL = ",\"accel_mps2\":";
    private static final String COMMAND = ",\"command_mps2\":";
    private static final String OFFSET = ",\"offset_m\":";
    private static final String HEADING = ",\"heading_rad\":";
    private static final String LENGTH = ",\"length_m\":";
    private static final String PLACE = "\"place\":";
    private static final String PREDECESSOR = ",\"row\":{\"predecessor\":";
    private static final String ID = "{\"id\":\"";
    private static final String LISTENS = ",\"listens\":[";
    private static final String PLACES_AHEAD = "\",\"places_ahead\":";
    private static final String ROSTER = "]},\"roster\":[";
    private static final String SEEN_AT = "\",\"tick\":";
    private static final String STATE = ",\"state\":{";

    private RadioTemplates() {}

    static byte @Nullable [] write(Packet packet) {
        if (!(packet.payload() instanceof VehicleState || packet.payload() instanceof Order)) {
            return null;
        }
        var out = new TemplateWriter();
        out.text(SENDER, packet.sender());
        out.whole(SEQ, packet.seq());
        out.whole(TICK, packet.tick());
        out.real(TIME, packet.timeS());
        out.literal(",");
        if (packet.payload() instanceof VehicleState state) {
            writeState(state, out);
        } else {
            writeOrder((Order) packet.payload(), out);
        }
        return out.bytes();
    }

    static @Nullable Packet read(byte[] bytes, Class<?> payload) {
        if (payload != VehicleState.class && payload != Order.class) {
            return null;
        }
        var in = new TemplateReader(bytes);
        String sender = in.text(SENDER);
        long seq = in.whole(SEQ);
        long tick = in.whole(TICK);
        double timeS = in.real(TIME);
        in.pass(",");
        var packet = new Packet(sender, seq, tick, timeS, payload == Order.class ? readOrder(in) : readState(in));
        return in.fitsToEnd() ? packet : null;
    }

    private static void writeState(VehicleState state, TemplateWriter out) {
        out.require(state.map() == null);
        out.text(LANE, state.lane());
        out.text(ORIGIN_LANE, state.originLane());
        out.real(POSITION, state.positionM());
        out.real(SPEED, state.speedMps());
        out.real(ACCEL, state.accelMps2());
        out.real(COMMAND, state.commandMps2());
        out.real(OFFSET, state.offsetM());
        out.real(HEADING, state.headingRad());
        out.real(LENGTH, state.lengthM());
        out.literal("}");
    }

    private static VehicleState readState(TemplateReader in) {
        var state = new VehicleState(
                in.text(LANE),
                in.text(ORIGIN_LANE),
                in.real(POSITION),
                in.real(SPEED),
                in.real(ACCEL),
                in.real(COMMAND),
                in.real(OFFSET),
                in.real(HEADING),
                in.real(LENGTH));
        in.pass("}");
        return state;
    }

    private static void writeOrder(Order order, TemplateWriter out) {
        out.whole(PLACE, order.place());
        out.literal(PREDECESSOR);
        Topology.Member predecessor = order.row().predecessor();
        if (predecessor == null) {
            out.literal("null");
        } else {
            out.text(ID, predecessor.id());
            out.text(ORIGIN_LANE, predecessor.originLane());
            out.literal("\"}");
        }
        out.literal(LISTENS);
        String separator = "";
        for (Row.Neighbour neighbour : order.row().listens()) {
            out.require(neighbour.shiftM() == null);
            out.literal(separator);
            out.text(ID, neighbour.id());
            out.text(ORIGIN_LANE, neighbour.originLane());
            out.whole(PLACES_AHEAD, neighbour.placesAhead());
            out.literal("}");
            separator = ",";
        }
        out.literal(ROSTER);
        separator = "";
        for (Sighting sighting : order.roster()) {
            out.literal(separator);
            out.text(ID, sighting.id());
            out.whole(SEEN_AT, sighting.tick());
            out.literal(STATE);
            writeState(sighting.state(), out);
            out.literal("}");
            separator = ",";
        }
        out.literal("]}");
    }

    private static Order readOrder(TemplateReader in) {
        int place = in.signed(PLACE);
        in.pass(PREDECESSOR);
        Topology.Member predecessor = null;
        if (!in.passIf("null")) {
            predecessor = new Topology.Member(in.text(ID), in.text(ORIGIN_LANE));
            in.pass("\"}");
        }
        in.pass(LISTENS);
        var listens = new ArrayList<Row.Neighbour>();
        if (!in.passIf(ROSTER)) {
            do {
                listens.add(new Row.Neighbour(in.text(ID), in.text(ORIGIN_LANE), in.signed(PLACES_AHEAD)));
                in.pass("}");
            } while (in.passIf(","));
            in.pass(ROSTER);
        }
        var roster = new ArrayList<Sighting>();
        if (!in.passIf("]}")) {
            do {
                String id = in.text(ID);
                long tick = in.whole(SEEN_AT);
                in.pass(STATE);
                roster.add(new Sighting(id, tick, readState(in)));
                in.pass("}");
            } while (in.passIf(","));
            in.pass("]}");
        }
        return new Order(place, new Row(predecessor, List.copyOf(listens)), List.copyOf(roster));
    }
}
