/**
 * The vocabulary that every other module shares. Start with {@link v2x.core.scenario.Scenario}.
 */
package v2x.core;
