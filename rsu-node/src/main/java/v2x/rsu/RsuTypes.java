package v2x.rsu;

import java.util.List;
import v2x.core.config.Plugin;

/** The roadside units that come with v2x. */
public final class RsuTypes implements Plugin {
    @Override
    public List<Class<? extends Record>> types() {
        return List.of(
                MergeSequencer.class,
                MergeScheduler.class,
                EcoRamp.class,
                RemoteControl.class,
                ExternalRsu.class,
                SharedOrder.class);
    }
}
