package v2x.input;

import java.util.List;
import v2x.core.channel.BeaconRule;
import v2x.core.channel.CamRule;
import v2x.core.config.Plugin;
import v2x.core.driving.OutsideStation;
import v2x.core.driving.SumoDriver;
import v2x.core.message.AppMessage;
import v2x.core.message.Association;
import v2x.core.message.Broadcast;
import v2x.core.message.Order;
import v2x.core.message.PlannedPath;
import v2x.core.message.RoadMap;
import v2x.core.message.RsuAdvert;
import v2x.core.message.Unicast;
import v2x.core.message.VehicleState;
import v2x.core.road.OnRamp;
import v2x.core.road.PathRoad;
import v2x.core.road.Ring;
import v2x.core.road.Straight;
import v2x.core.scenario.SumoRoad;
import v2x.core.topology.Topologies;

/** The roads, topologies and general messages that come with v2x. */
public final class CoreTypes implements Plugin {
    @Override
    public List<Class<? extends Record>> types() {
        return List.of(
                Straight.class,
                OnRamp.class,
                PathRoad.class,
                Ring.class,
                SumoRoad.class,
                SumoDriver.class,
                BeaconRule.Fixed.class,
                CamRule.class,
                OutsideStation.class,
                Topologies.MultiLeader.class,
                Topologies.Predecessor.class,
                Topologies.PredecessorLeader.class,
                Topologies.Bidirectional.class,
                Topologies.All.class,
                Topologies.Window.class,
                Topologies.Range.class,
                Topologies.Explicit.class,
                VehicleState.class,
                PlannedPath.class,
                Order.class,
                RoadMap.class,
                Broadcast.class,
                Unicast.class,
                AppMessage.class,
                RsuAdvert.class,
                Association.class);
    }
}
