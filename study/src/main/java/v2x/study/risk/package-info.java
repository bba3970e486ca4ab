/**
 * The probability of a rare failure, by adaptive multilevel splitting.
 *
 * <p>An estimate depends only on the scenario, the settings and its own number, so jobs, shards and interruptions change
 * no bit of the answer. Start with {@link v2x.study.risk.Splitting} for the method, and {@link
 * v2x.study.risk.RiskStudy} for the work.
 */
package v2x.study.risk;
