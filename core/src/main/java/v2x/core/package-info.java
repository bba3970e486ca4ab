/**
 * The API that a plugin compiles against. Start with {@link v2x.core.driving.ControlLaw} or {@link
 * v2x.core.scenario.Scenario}.
 */
package v2x.core;
