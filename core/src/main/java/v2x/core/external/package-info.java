/**
 * Nodes that a program outside the emulator controls. Such a node is still a state machine: it offers an
 * {@link Observation} and takes a {@link Command}, and its host does the talking. Start with {@link Remote}.
 */
package v2x.core.external;
