/**
 * The arithmetic of the guard, which vehicles drive by, the demand enters by, and {@code v2x check} judges a start by.
 * Start with {@link v2x.control.guard.StoppingEnvelope}.
 */
package v2x.control.guard;
