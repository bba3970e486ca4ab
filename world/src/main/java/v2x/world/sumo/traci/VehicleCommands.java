package v2x.world.sumo.traci;

import java.util.List;
import java.util.function.Consumer;

/** Changes to SUMO's vehicles, in SI units. Each is queued until the client's next flush or step. */
public final class VehicleCommands {
    /** The speed that hands a vehicle back to SUMO's driver. */
    public static final double SUMO_DRIVES = -1;

    private static final int SET = 0xc4;
    private static final int SET_ROUTE = 0xc6;
    private static final int REMOVED_AS_VAPORIZED = 3;

    private final TraciClient client;

    VehicleCommands(TraciClient client) {
        this.client = client;
    }

    public void setSpeed(String id, double speedMps) {
        setNumber(0x40, id, speedMps);
    }

    /** The speed of the step before, from which SUMO derives the acceleration. */
    public void setPreviousSpeed(String id, double speedMps) {
        setPreviousSpeed(id, speedMps, VehicleVariables.INVALID);
    }

    public void setPreviousSpeed(String id, double speedMps, double accelerationMps2) {
        set(0x3c, id, out -> out.compound(2).typedDouble(speedMps).typedDouble(accelerationMps2));
    }

    public void setSpeedMode(String id, int bits) {
        set(0xb3, id, out -> out.typedInt(bits));
    }

    public void setLaneChangeMode(String id, int bits) {
        set(0xb6, id, out -> out.typedInt(bits));
    }

    /** Asks for a lane of the current edge, counted from the right, for so long. */
    public void changeLane(String id, int laneIndex, double durationS) {
        set(0x13, id, out -> out.compound(2).typedByte(laneIndex).typedDouble(durationS));
    }

    public void setTau(String id, double tauS) {
        setNumber(0x48, id, tauS);
    }

    public void setMinGap(String id, double gapM) {
        setNumber(0x4c, id, gapM);
    }

    public void setImperfection(String id, double sigma) {
        setNumber(0x5d, id, sigma);
    }

    public void setLength(String id, double lengthM) {
        setNumber(0x44, id, lengthM);
    }

    public void setWidth(String id, double widthM) {
        setNumber(0x4d, id, widthM);
    }

    public void setSpeedFactor(String id, double factor) {
        setNumber(0x5e, id, factor);
    }

    /** For SUMO's window. */
    public void setColour(String id, int rgb) {
        set(0x45, id, out -> out.rawByte(TraciWriter.COLOUR).rawInt(rgb << 8 | 0xff));
    }

    public void addRoute(String routeId, List<String> edges) {
        client.set(SET_ROUTE, 0x80, routeId, out -> out.typedStrings(edges));
    }

    /** Departs now. Lane, position and speed are written as in a route file, such as "first", "base" and "0". */
    public void add(String id, String routeId, String typeId, String lane, String position, String speed) {
        set(0x85, id, out -> {
            out.compound(14);
            List.of(routeId, typeId, "now", lane, position, speed, "current", "max", "current", "", "", "")
                    .forEach(out::typedString);
            out.typedInt(0).typedInt(0);
        });
    }

    /** Puts a vehicle on a lane of its route at once, even one that has not departed. */
    public void moveTo(String id, String lane, double lanePositionM) {
        set(0x5c, id, out -> out.compound(2).typedString(lane).typedDouble(lanePositionM));
    }

    public void remove(String id) {
        client.unsubscribe(id);
        set(0x81, id, out -> out.typedByte(REMOVED_AS_VAPORIZED));
    }

    private void setNumber(int variable, String id, double value) {
        set(variable, id, out -> out.typedDouble(value));
    }

    private void set(int variable, String id, Consumer<TraciWriter> value) {
        client.set(SET, variable, id, value);
    }
}
