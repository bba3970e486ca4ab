/**
 * The C-V2X sidelink in mode 4: sensing-based semi-persistent scheduling, subframe by subframe. Start with {@link
 * v2x.radio.ltev2x.LteV2xMedium}.
 */
package v2x.radio.ltev2x;
