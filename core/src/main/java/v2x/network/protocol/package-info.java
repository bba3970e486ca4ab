/** The parts of a run's result that the conductor gives. They are released API, and so keep this package. */
package v2x.network.protocol;
