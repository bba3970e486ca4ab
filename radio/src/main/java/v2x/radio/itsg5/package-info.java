/**
 * IEEE 802.11p, as ETSI's ITS-G5 uses it: carrier sense, back-off, capture and congestion control, event by event.
 * Start with {@link v2x.radio.itsg5.ItsG5Medium}.
 */
package v2x.radio.itsg5;
