/** The traffic figures of a run's result. They are released API, and so keep this package. */
package v2x.monitor.traffic;
