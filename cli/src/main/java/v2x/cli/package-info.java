/**
 * The v2x command: arguments in, text out. Results go to standard output, and progress and errors to standard error.
 * Start with {@link v2x.cli.Main}.
 */
package v2x.cli;
