/**
 * MQTT endpoints for unmodified applications, one for each node that a scenario's {@code apps} names.
 *
 * <p>An endpoint shows only what its node's radio has delivered, and its own vehicle's state. All that an application
 * can make it hold is bounded. Start with {@link v2x.gateway.app.AppGateway}.
 */
package v2x.gateway.app;
