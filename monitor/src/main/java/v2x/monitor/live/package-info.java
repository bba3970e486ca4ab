/**
 * The live page, for a run under way ({@link v2x.monitor.live.LiveView}) or one that is over ({@link
 * v2x.monitor.live.ReplayView}). Browsers ask for the scenes that they note and nothing is pushed, so a slow one delays
 * nobody and needs no buffer. Start with {@link v2x.monitor.live.PageServer}.
 */
package v2x.monitor.live;
