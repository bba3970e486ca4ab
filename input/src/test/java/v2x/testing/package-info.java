/** What the tests of all later modules share, as this module's test jar. Start with {@link v2x.testing.Scenarios}. */
package v2x.testing;
