package v2x.radio.delay;

/** A delay model that is given by its mean. */
public interface MeanDelay {
    double meanS();
}
