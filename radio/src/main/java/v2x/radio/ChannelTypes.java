package v2x.radio;

import java.util.List;
import v2x.core.config.Plugin;
import v2x.radio.delay.ConstantDelay;
import v2x.radio.delay.DistanceDelay;
import v2x.radio.delay.GammaDelay;
import v2x.radio.delay.NormalDelay;
import v2x.radio.delay.ParetoDelay;
import v2x.radio.delay.UniformDelay;
import v2x.radio.itsg5.ItsG5Radio;
import v2x.radio.loss.BurstLoss;
import v2x.radio.loss.DistanceLoss;
import v2x.radio.loss.FadingLoss;
import v2x.radio.loss.GilbertElliottLoss;
import v2x.radio.loss.IndependentLoss;
import v2x.radio.loss.PeriodicLoss;
import v2x.radio.loss.SinrLoss;
import v2x.radio.ltev2x.LteV2xRadio;

/** The loss models, delay models and shared radios that come with v2x. */
public final class ChannelTypes implements Plugin {
    @Override
    public List<Class<? extends Record>> types() {
        return List.of(
                IndependentLoss.class,
                PeriodicLoss.class,
                BurstLoss.class,
                FadingLoss.class,
                GilbertElliottLoss.class,
                DistanceLoss.class,
                SinrLoss.class,
                ConstantDelay.class,
                UniformDelay.class,
                NormalDelay.class,
                GammaDelay.class,
                ParetoDelay.class,
                DistanceDelay.class,
                ItsG5Radio.class,
                LteV2xRadio.class);
    }
}
