/**
 * How a record declares its keys in a scenario. From {@link v2x.core.config.Key} and {@link v2x.core.config.TypeName}
 * it gets reading, range checks, error messages, saving, a schema and {@code v2x list}.
 */
package v2x.core.config;
