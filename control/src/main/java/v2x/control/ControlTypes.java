package v2x.control;

import java.util.List;
import v2x.control.chain.Ovm;
import v2x.control.chain.TrafficControls;
import v2x.control.lateral.ElqrSteering;
import v2x.control.merge.MltLinear;
import v2x.control.planning.SpatialMpc;
import v2x.control.planning.TemporalBaseline;
import v2x.control.platoon.Acc;
import v2x.control.platoon.BidirectionalLinear;
import v2x.control.platoon.Consensus;
import v2x.control.platoon.Flatbed;
import v2x.control.platoon.PathCacc;
import v2x.control.platoon.Ploeg;
import v2x.control.speed.Cruise;
import v2x.control.speed.Profile;
import v2x.control.speed.RecordedSpeed;
import v2x.control.speed.Sine;
import v2x.control.traffic.EcoGuided;
import v2x.control.traffic.Gipps;
import v2x.control.traffic.Idm;
import v2x.control.traffic.IdmPlus;
import v2x.control.traffic.Scheduled;
import v2x.core.config.Plugin;

/** The controllers that come with v2x. */
public final class ControlTypes implements Plugin {
    @Override
    public List<Class<? extends Record>> types() {
        return List.of(
                Cruise.class,
                Sine.class,
                Profile.class,
                RecordedSpeed.class,
                MltLinear.class,
                SpatialMpc.class,
                TemporalBaseline.class,
                ElqrSteering.Holonomic.class,
                ElqrSteering.Nonholonomic.class,
                Acc.class,
                PathCacc.class,
                Ploeg.class,
                Consensus.class,
                Flatbed.class,
                BidirectionalLinear.class,
                Gipps.class,
                Idm.class,
                IdmPlus.class,
                Scheduled.class,
                EcoGuided.class,
                Ovm.class,
                TrafficControls.Cc.class,
                TrafficControls.Tc.class,
                TrafficControls.RangeAcc.class,
                TrafficControls.Atc.class,
                TrafficControls.Ccc.class,
                TrafficControls.Ctc.class);
    }
}
