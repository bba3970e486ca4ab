/**
 * Roadside units. They know only the roster at time zero and what their own radio delivers. Start with {@link
 * v2x.rsu.MergeSequencer}.
 */
package v2x.rsu;
