package example;

import com.fasterxml.jackson.databind.node.DoubleNode;
import v2x.core.config.TypeName;
import v2x.core.driving.ControlLaw;
import v2x.core.driving.Controller;
import v2x.core.driving.Equipment;
import v2x.core.driving.Situation;
import v2x.core.message.Broadcast;
import v2x.core.message.Packet;
import v2x.core.message.Payload;
import v2x.core.node.Briefing;
import v2x.core.scenario.VehicleSpec;

/** A vehicle that talks only to {@link Advisor}. */
@TypeName(value = "advised", doc = "reports its speed to a roadside unit, and drives at the speed that it advises")
public record Advised() implements ControlLaw {
    @Override
    public Equipment equipment() {
        return Equipment.ROADSIDE;
    }

    @Override
    public Controller start(VehicleSpec vehicle, Briefing briefing) {
        return new Controller() {
            private double advisedMps = vehicle.speedMps();

            @Override
            public double commandMps2(Situation now) {
                return advisedMps - now.speedMps();
            }

            @Override
            public Payload report(Situation now) {
                return new Broadcast(DoubleNode.valueOf(now.speedMps()));
            }

            @Override
            public void hear(Packet packet) {
                if (packet.payload() instanceof Broadcast advice) {
                    advisedMps = advice.data().get("speed_mps").asDouble();
                }
            }
        };
    }
}
