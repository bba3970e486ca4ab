/**
 * The CAM gateway: a run's vehicles as ETSI Cooperative Awareness Messages for outside software, and outside stations
 * as vehicles of the run. Nothing that arrives from outside can end a run: what cannot be used is counted.
 */
package v2x.gateway;
