/**
 * Turns YAML or JSON into records and back. A record declares its keys with {@link v2x.core.config.Key}, and gets
 * reading, range checks, error messages, saving and {@code v2x list} from that one declaration. Start with {@link
 * v2x.core.config.ConfigBinder}.
 */
package v2x.core.config;
