package v2x.radio.delay;

import v2x.core.channel.DelayModel;

/** A delay model that is given by its mean. */
public interface MeanDelay extends DelayModel {
    double meanS();
}
