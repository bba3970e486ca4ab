/**
 * The conductor: it gathers the processes of a run, keeps their clock, feeds the monitor and ends the run. It is a
 * state machine on a transport, so the same code runs in memory and over MQTT. Start with {@link
 * v2x.protocol.conductor.Conductor}.
 */
package v2x.protocol.conductor;
