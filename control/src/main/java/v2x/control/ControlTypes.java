package v2x.control;

import java.util.List;
import v2x.control.chain.OptimalVelocityModel;
import v2x.control.chain.TrafficControlVariants;
import v2x.control.lateral.HolonomicElqr;
import v2x.control.lateral.NonholonomicElqr;
import v2x.control.merge.MltLinear;
import v2x.control.merge.SettlingTime;
import v2x.control.platoon.Acc;
import v2x.control.platoon.BidirectionalLinear;
import v2x.control.platoon.ConsensusCacc;
import v2x.control.platoon.FlatbedCacc;
import v2x.control.platoon.PathCacc;
import v2x.control.platoon.PloegCacc;
import v2x.control.platoon.RemoteLaw;
import v2x.control.spatial.PlanningEffort;
import v2x.control.spatial.SpatialMpc;
import v2x.control.spatial.TemporalBaseline;
import v2x.control.speed.CruiseControl;
import v2x.control.speed.RecordedSpeed;
import v2x.control.speed.SineSpeed;
import v2x.control.speed.SpeedProfile;
import v2x.control.stability.SpeedAmplitudes;
import v2x.control.traffic.EcoGuidedLaw;
import v2x.control.traffic.Gipps;
import v2x.control.traffic.Idm;
import v2x.control.traffic.IdmPlus;
import v2x.control.traffic.ScheduledLaw;
import v2x.core.config.Plugin;
import v2x.core.message.AccelerationCommand;
import v2x.core.message.Assignment;
import v2x.core.message.GateTime;
import v2x.core.message.GroupCommand;
import v2x.core.message.MergeReport;

/** The controllers that come with v2x, and the metrics of their papers. */
public final class ControlTypes implements Plugin {
    @Override
    public List<Class<? extends Record>> types() {
        return List.of(
                CruiseControl.class,
                SineSpeed.class,
                SpeedProfile.class,
                RecordedSpeed.class,
                MltLinear.class,
                SpatialMpc.class,
                TemporalBaseline.class,
                HolonomicElqr.class,
                NonholonomicElqr.class,
                Acc.class,
                PathCacc.class,
                PloegCacc.class,
                ConsensusCacc.class,
                FlatbedCacc.class,
                BidirectionalLinear.class,
                RemoteLaw.class,
                Gipps.class,
                Idm.class,
                IdmPlus.class,
                ScheduledLaw.class,
                EcoGuidedLaw.class,
                OptimalVelocityModel.class,
                TrafficControlVariants.Cc.class,
                TrafficControlVariants.Tc.class,
                TrafficControlVariants.RangeAcc.class,
                TrafficControlVariants.Atc.class,
                TrafficControlVariants.Ccc.class,
                TrafficControlVariants.Ctc.class,
                MergeReport.class,
                Assignment.class,
                GroupCommand.class,
                GateTime.class,
                AccelerationCommand.class);
    }

    @Override
    public List<Class<?>> metrics() {
        return List.of(SettlingTime.class, PlanningEffort.class, SpeedAmplitudes.class);
    }
}
