/**
 * The scenario: its records, and how they are read, overridden, checked and saved. Start with {@link
 * v2x.core.scenario.Scenario} and {@link v2x.core.scenario.ScenarioReader}.
 */
package v2x.core.scenario;
