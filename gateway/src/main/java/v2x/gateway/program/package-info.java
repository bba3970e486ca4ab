/**
 * A host's connections to the user's own controllers: one line of JSON each way, over a program's pipes or over MQTT.
 *
 * <p>Which programs to start comes from the command line alone, never from a scenario or a message. Start with
 * {@link ProgramRouter}.
 */
package v2x.gateway.program;
