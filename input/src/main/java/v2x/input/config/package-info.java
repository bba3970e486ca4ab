/**
 * Turns YAML or JSON into records and back, by their {@link v2x.core.config.Key}s. Start with {@link
 * v2x.input.config.ConfigBinder}.
 */
package v2x.input.config;
