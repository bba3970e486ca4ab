package v2x.radio.ltev2x;

/** One subchannel in one subframe, which carries one message. Subframes count the milliseconds from time zero. */
record SidelinkResource(long subframe, int subchannel) {}
