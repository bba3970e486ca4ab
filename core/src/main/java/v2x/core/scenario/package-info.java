/** The records of a scenario. Start with {@link v2x.core.scenario.Scenario}. */
package v2x.core.scenario;
