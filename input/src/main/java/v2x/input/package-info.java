/** Turns users' files and flags into the records of a scenario. Start with {@link v2x.input.scenario.ScenarioReader}. */
package v2x.input;
