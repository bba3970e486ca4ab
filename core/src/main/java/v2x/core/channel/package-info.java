/**
 * What a model of loss or delay must answer. Models draw all their chance from a {@link v2x.core.channel.Dice}, so
 * a link's fate depends on nothing but the seed and the link.
 */
package v2x.core.channel;
