/**
 * Who listens to whom. A {@link v2x.core.topology.Topology} is a pure function of the vehicles' order, and each
 * vehicle turns its {@link v2x.core.topology.Row} into MQTT subscriptions.
 */
package v2x.core.topology;
