/** The failure of a run. It is released API, and so keeps this package. */
package v2x.network.transport;
