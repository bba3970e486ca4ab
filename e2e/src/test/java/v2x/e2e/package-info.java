/**
 * Tests of the whole product: those that need the built command, a broker, containers or a browser.
 *
 * <p>Start with {@link v2x.e2e.ProcessTest}, which runs the launcher as a user would.
 */
package v2x.e2e;
