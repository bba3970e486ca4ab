/**
 * A host runs one or more nodes over one connection. {@link v2x.protocol.host.Host} speaks the lock-step protocol,
 * and {@link v2x.protocol.host.HostedNodes} runs the nodes and their radios through a round.
 */
package v2x.protocol.host;
