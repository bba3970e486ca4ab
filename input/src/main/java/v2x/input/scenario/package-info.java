/** Reads, overrides, checks and saves scenarios. Start with {@link v2x.input.scenario.ScenarioReader}. */
package v2x.input.scenario;
