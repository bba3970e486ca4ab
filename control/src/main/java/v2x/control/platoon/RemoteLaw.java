package v2x.control.platoon;

import java.util.List;
import v2x.core.config.AddedType;
import v2x.core.config.TypeName;
import v2x.core.driving.ControlLaw;
import v2x.core.driving.Controller;
import v2x.core.driving.Situation;
import v2x.core.message.AccelerationCommand;
import v2x.core.message.Packet;
import v2x.core.message.Topics;
import v2x.core.node.Briefing;
import v2x.core.scenario.VehicleSpec;
import v2x.core.topology.Row;

/** Holds the newest {@link AccelerationCommand} that a roadside unit has addressed to it. It times out like a neighbour. */
@AddedType
@TypeName(value = "remote", doc = "does as an edge server or RSU says, such as remote-control")
public record RemoteLaw() implements ControlLaw {
    @Override
    public Controller start(VehicleSpec vehicle, Briefing briefing) {
        double timeoutS = (double) vehicle.stale().timeout().toNanos() / 1e9;
        return new Controller() {
            private double accelMps2;
            /** When the newest command was sent, or else when the vehicle was first asked. */
            private double stampS = Double.NaN;

            @Override
            public List<String> subscriptions(Row row) {
                return List.of(Topics.addressed("+", vehicle.id(), AccelerationCommand.KIND));
            }

            @Override
            public void hear(Packet packet) {
                if (packet.payload() instanceof AccelerationCommand command && !(packet.timeS() < stampS)) {
                    accelMps2 = command.accelMps2();
                    stampS = packet.timeS();
                }
            }

            @Override
            public boolean lacksInput(Situation now) {
                stampS = Double.isNaN(stampS) ? now.timeS() : stampS;
                return now.timeS() - stampS > timeoutS;
            }

            @Override
            public double commandMps2(Situation now) {
                return accelMps2;
            }
        };
    }

    /** The server reads its neighbours, so their silence on the direct link does not matter. */
    @Override
    public boolean needs(int placesAhead, boolean first) {
        return false;
    }
}
