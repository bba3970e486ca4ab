/**
 * Compares the shared radios with published simulations and with an independent implementation. {@code
 * bench/radio-checks} compiles this package, less its tests, against the product's jar alone. Start with {@link
 * v2x.radio.checks.RadioChecks}.
 */
package v2x.radio.checks;
