/**
 * Line and dot plots as SVG text. They need no fonts, graphics libraries or scripts, so they are drawn alike in a
 * bare container and shown by any browser. Start with {@link v2x.results.plot.Figure}.
 */
package v2x.results.plot;
