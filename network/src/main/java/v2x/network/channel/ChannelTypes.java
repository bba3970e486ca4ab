package v2x.network.channel;

import java.util.List;
import v2x.core.config.Plugin;

/** The loss and delay models that come with v2x. */
public final class ChannelTypes implements Plugin {
    @Override
    public List<Class<? extends Record>> types() {
        return List.of(
                IndependentLoss.class,
                PeriodicLoss.class,
                BurstLoss.class,
                GilbertElliottLoss.class,
                DistanceLoss.class,
                SinrLoss.class,
                ConstantDelay.class,
                UniformDelay.class,
                NormalDelay.class,
                GammaDelay.class,
                ParetoDelay.class,
                DistanceDelay.class);
    }
}
