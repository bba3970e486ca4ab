/**
 * Cooperative merging: the multi-leader law, and the envelope that keeps any law safe. Start with {@link
 * v2x.control.merge.MltLinear}.
 */
package v2x.control.merge;
