/**
 * Nodes are state machines: time, readings and delivered messages go in, and messages come out. They have no
 * socket, thread or clock, so one class runs in every mode. Start with {@link v2x.core.node.Node}.
 */
package v2x.core.node;
