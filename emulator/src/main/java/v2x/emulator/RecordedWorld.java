package v2x.emulator;

import org.jspecify.annotations.Nullable;
import v2x.core.scenario.SumoRoad;
import v2x.protocol.conductor.GroundTruth;
import v2x.protocol.conductor.RunPlan;
import v2x.results.files.OutputFolder;
import v2x.results.files.SumoOutputs;
import v2x.world.sumo.traci.SumoSettings;

/** The ground truth of a run that has a folder. Closing it ends SUMO, and leaves SUMO's files there. */
record RecordedWorld(GroundTruth truth, @Nullable SumoOutputs outputs) implements AutoCloseable {
    /** Begins the run in the folder only once the world has started, so one that cannot start replaces nothing. */
    static RecordedWorld begin(RunPlan plan, OutputFolder folder, SumoSettings sumo) {
        SumoOutputs outputs = plan.scenario().road() instanceof SumoRoad
                ? new SumoOutputs(folder.claim().path())
                : null;
        GroundTruth truth = null;
        try {
            truth = GroundTruths.start(plan.scenario(), outputs == null ? sumo : sumo.in(outputs.begin()));
            folder.beginRun(plan.scenario(), plan.mode());
            return new RecordedWorld(truth, outputs);
        } catch (RuntimeException e) {
            if (truth != null) {
                truth.close();
            }
            if (outputs != null) {
                outputs.discard();
                folder.releaseIfUnused();
            }
            throw e;
        }
    }

    @Override
    public void close() {
        truth.close();
        if (outputs != null) {
            outputs.keep();
        }
    }
}
